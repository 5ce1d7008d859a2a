import "../../workers/lifeline";
import { type Job, runJob } from "./jobs";

self.onmessage = ({ data }: MessageEvent<Job>) => {
  const positions = runJob(data);
  self.postMessage(positions, { transfer: [positions.buffer] });
};
