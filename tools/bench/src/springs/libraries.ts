import Flipper from "@rbxts/flipper";
import Fusion from "@rbxts/fusion";
import { spring } from "@rbxts/inlay-spring";
import { createSpring } from "@rbxts/ripple";
import Vide from "@rbxts/vide";
import { fusionEffect, fusionRoot } from "../fusion-scope";
import type { Kind, Moved } from "./kinds";

/** One spring to start: its speed in radians a second, its damping ratio and its listener. */
export interface Order {
	readonly speed: number;
	readonly damping: number;
	readonly listener: (value: Moved) => void;
}

/** Starts the springs, and returns what stops them all. The casts to `number` only pick an overload. */
export type SpringLibrary = (kind: Kind, orders: ReadonlyArray<Order>) => () => void;

const TURN = 2 * math.pi;

Vide.strict = false;

function inlay({ from, goal }: Kind, orders: ReadonlyArray<Order>): () => void {
	const springs = new Array<{ destroy(): void }>(orders.size());
	for (const { speed, damping, listener } of orders) {
		const moving = spring(from as number, { speed, damping });
		moving.subscribe(listener);
		moving.setGoal(goal as number);
		springs.push(moving);
	}
	return () => springs.forEach((moving) => moving.destroy());
}

function ripple({ from, goal }: Kind, orders: ReadonlyArray<Order>): () => void {
	const springs = new Array<{ destroy(): void }>(orders.size());
	for (const { speed, damping, listener } of orders) {
		const moving = createSpring(from as number, { frequency: speed / TURN, dampingRatio: damping, start: true });
		moving.onChange(listener);
		moving.setGoal(goal as number);
		springs.push(moving);
	}
	return () => springs.forEach((moving) => moving.destroy());
}

/** One loop steps all the motors, which is cheaper than the connection that each would make for itself. */
function flipper({ from, goal, channels }: Kind, orders: ReadonlyArray<Order>): () => void {
	const motors = new Array<{ step(deltaTime: number): unknown }>(orders.size());
	for (const { speed, damping, listener } of orders) {
		const tuning = { frequency: speed / TURN, dampingRatio: damping };
		if (channels) {
			const { join } = channels;
			const motor = new Flipper.GroupMotor(table.clone(channels.from), false);
			motor.onStep((values) => listener(join(values)));
			motor.setGoal(channels.goal.map((channel) => new Flipper.Spring(channel, tuning)));
			motors.push(motor);
		} else {
			const motor = new Flipper.SingleMotor(from as number, false);
			motor.onStep(listener);
			motor.setGoal(new Flipper.Spring(goal as number, tuning));
			motors.push(motor);
		}
	}
	const connection = game.GetService("RunService").PreRender.Connect((deltaTime) => {
		for (const motor of motors) motor.step(deltaTime);
	});
	return () => connection.Disconnect();
}

function vide({ from, goal }: Kind, orders: ReadonlyArray<Order>): () => void {
	const springs = new Array<(position: Moved) => void>(orders.size());
	const target = Vide.source(from as number);
	const [destroy] = Vide.root(() => {
		for (const { speed, damping, listener } of orders) {
			const [moving] = Vide.spring(target, TURN / speed, damping);
			Vide.effect(() => listener(moving()));
			springs.push(moving);
		}
	});
	target(goal as number);
	return () => {
		// Only a spring at rest leaves the scheduler before it is collected.
		for (const moving of springs) moving(goal);
		destroy();
	};
}

function fusion({ from, goal }: Kind, orders: ReadonlyArray<Order>): () => void {
	const springs = new Array<Fusion.Spring<Moved>>(orders.size());
	const target = Fusion.Value(from);
	const forget = fusionRoot(() => {
		for (const { speed, damping, listener } of orders) {
			const moving = Fusion.Spring(target, speed, damping);
			fusionEffect(() => listener(moving.get()));
			springs.push(moving);
		}
	});
	target.set(goal);
	return () => {
		for (const moving of springs) moving.setPosition(goal);
		for (const moving of springs) moving.setVelocity(typeIs(goal, "Color3") ? new Color3() : from);
		forget();
	};
}

/** The libraries that have springs. */
export const SPRINGS: Record<string, SpringLibrary> = {
	Inlay: inlay,
	Flipper: flipper,
	Ripple: ripple,
	Vide: vide,
	Fusion: fusion,
};
