import { dispatch } from "./cli/dispatch.js";
import { command } from "./commands/search.js";

await dispatch(command);
