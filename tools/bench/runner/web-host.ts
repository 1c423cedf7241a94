// Runs one job of hosts.ts on luau-web, and answers as lune-host.luau does.
import { readFileSync } from "node:fs";

import { openSimulator } from "@inlay/sim-host/vm/simulator";

import type { Job } from "./hosts";

const { engine, place, withheld, call }: Job = JSON.parse(readFileSync(process.argv[2], "utf8"));
const simulator = await openSimulator(engine, place, undefined, withheld);
console.log(JSON.stringify({ result: simulator.run("callExport", ...call) }));
