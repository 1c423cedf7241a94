import { buildBundle } from "../src/bundle";
import { toModelFile } from "../src/model";
import { testCases } from "./run-cases";

testCases("bridges", () => ({ "Inlay.rbxm": toModelFile(buildBundle()) }));
