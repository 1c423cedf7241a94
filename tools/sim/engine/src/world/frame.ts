import { runRenderBindings } from "../classes/run-service";
import { fire } from "../instances/node";
import { serviceOf } from "../instances/tree";
import type { Machine, World } from "./machine";

/** The length of a frame unless a caller says otherwise. */
export const FRAME_SECONDS = 1 / 60;

function fireOnEach(world: World, machines: Machine[], event: string, ...args: unknown[]): void {
	for (const machine of machines) fire(serviceOf(machine, "RunService"), event, ...args);
	world.scheduler.flush();
}

function runHooks(world: World, machines: Machine[], phase: keyof Machine["hooks"], deltaTime: number): void {
	for (const machine of machines) for (const hook of table.clone(machine.hooks[phase])) hook(deltaTime);
	world.scheduler.flush();
}

/** Runs one frame on every machine, in the engine's order. */
export function stepFrame(world: World, deltaTime: number): void {
	const { scheduler } = world;
	const machines = table.clone(world.machines);
	const screens = machines.filter((machine) => machine.role !== "server");
	scheduler.flush();
	scheduler.now += deltaTime;

	runHooks(world, machines, "frameStart", deltaTime);
	for (const machine of screens) runRenderBindings(machine, deltaTime);
	fireOnEach(world, screens, "PreRender", deltaTime);
	fireOnEach(world, screens, "RenderStepped", deltaTime);
	runHooks(world, screens, "render", deltaTime);

	const running = machines.filter((machine) => machine.role !== "edit");
	fireOnEach(world, running, "PreAnimation", deltaTime);
	fireOnEach(world, running, "PreSimulation", deltaTime);
	fireOnEach(world, running, "Stepped", scheduler.now, deltaTime);
	fireOnEach(world, running, "PostSimulation", deltaTime);
	scheduler.runTimers();
	fireOnEach(world, machines, "Heartbeat", deltaTime);
}
