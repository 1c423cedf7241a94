import type { Sim } from "./driver/sim";

export type { ClientDriver } from "./driver/client-driver";
export type { GamepadDriver } from "./driver/device-driver";
export type { MachineDriver } from "./driver/machine-driver";
export type { Finger, Target } from "./driver/pointer-driver";
export type { Sim };

/** Controls the simulated world. Only the first player's client has it, and only in the simulator. */
export const sim: Sim = (_G as { sim?: Sim }).sim ?? error("This module needs the Inlay simulator");
