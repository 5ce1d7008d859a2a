import { HeatMap } from "./HeatMap";
import { UpSet } from "./UpSet";

export function OverlapTab() {
  return (
    <div class="parts perishable">
      <h3>Each pair of groups</h3>
      <div>
        <HeatMap />
      </div>
      <h3>Who is in which groups</h3>
      <div>
        <UpSet />
      </div>
    </div>
  );
}
