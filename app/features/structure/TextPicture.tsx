import { useAnswer } from "../../ui/parts/hooks";
import { Picture } from "./Picture";
import { useUnfolding } from "./unfolding";

/** The picture of some TOML that the user does not see. */
export function TextPicture({ label, text }: { label: string; text: string }) {
  const [unfolding, folds] = useUnfolding();
  const root = useAnswer("structureOfText", { text, unfolding });
  return root && <Picture label={label} root={root} folds={folds} />;
}
