import { serve } from "../../workers/serve";
import { fewRunsOrder } from "./order";

const tasks = { order: fewRunsOrder };

export type OrderTasks = typeof tasks;

serve(tasks);
