import { CompareTab } from "../compare/CompareTab";
import { ReportTools } from "./ReportTools";

export default function CompareAndReport() {
  return (
    <CompareTab>
      <ReportTools />
    </CompareTab>
  );
}
