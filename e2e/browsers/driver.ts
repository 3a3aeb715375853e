/** What the journey needs of a browser. Elements are found by XPath, and the keys and clicks are real ones. */
export interface Driver {
  goto(address: string): Promise<void>;
  /** Runs an expression in the page. */
  evaluate(expression: string): Promise<unknown>;
  click(xpath: string): Promise<void>;
  type(text: string): Promise<void>;
  pressControl(key: string): Promise<void>;
  chooseFile(path: string): Promise<void>;
  /** The text of a file that the page has saved, or nothing yet. */
  saved(name: string): Promise<unknown>;
  close(): Promise<void>;
}

export interface OtherBrowser {
  name: string;
  /** What must be installed before it can run, if anything. */
  missing: string | undefined;
  /** `folder` is for whatever it writes. */
  launch(folder: string): Promise<Driver>;
}

export const WINDOW = { width: 1440, height: 900 };
