export { start } from "../training/coach";
