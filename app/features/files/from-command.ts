import { warn } from "../../session/notices";
import { store } from "../../session/store";
import { NAME_HEADER, PATH_HEADER, pathOfOpened, SECRET_PARAMETER } from "../../shared/opened-file";
import { openFile } from "./open";
import { notePathOfWork } from "./typed-path";

/** Takes the secret of `tomlens FILE` out of the address, so that no link made here holds it. */
export function takeSecret(): string | undefined {
  const address = new URL(location.href);
  const secret = address.searchParams.get(SECRET_PARAMETER);
  if (secret === null) return undefined;
  address.searchParams.delete(SECRET_PARAMETER);
  history.replaceState(history.state, "", address);
  return secret;
}

/** Opens the file that the command was given. */
export async function openFromCommand(secret: string): Promise<void> {
  const response = await fetch(pathOfOpened(encodeURIComponent(secret))).catch(() => undefined);
  const name = response?.headers.get(NAME_HEADER);
  if (response && name) {
    const file = new File([await response.blob()], decodeURIComponent(name));
    await openFile(file);
    const path = response.headers.get(PATH_HEADER);
    if (path && store.getState().name === file.name) notePathOfWork(decodeURIComponent(path));
    return;
  }
  const cause =
    response?.status === 410
      ? `tomlens ${await response.text()}`
      : "The address works only while the command that printed it runs. Run tomlens with the file again.";
  warn("file", `The file was not opened. ${cause}`);
}
