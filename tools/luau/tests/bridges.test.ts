import { buildBundle } from "../src/bundle";
import { toModelFile } from "../src/model";
import { testCases } from "./run-cases";

await testCases("bridges", { "Inlay.rbxm": toModelFile(buildBundle()) });
