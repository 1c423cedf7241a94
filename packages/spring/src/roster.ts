//!optimize 2
import { onFrame, root } from "@rbxts/inlay-core";
import type { Dispose } from "@rbxts/inlay-core";

/** The things that want frames, in the order they asked. It holds a frame callback only while there are any. */
export class Roster<T extends object> {
	/** One that has left is `false` until the frame ends, so that anything may come or go during a frame. */
	private readonly members: Array<T | false> = [];
	private readonly slots = new Map<T, number>();
	private count = 0;
	private stopFrames?: Dispose;

	constructor(private readonly advance: (members: ReadonlyArray<T | false>, deltaTime: number) => void) {}

	/** Adds a member, unless it is one already. */
	add(member: T): void {
		if (this.slots.has(member)) return;
		this.slots.set(member, this.members.push(member) - 1);
		this.count += 1;
		this.stopFrames ??= root(() => onFrame((deltaTime) => this.runFrame(deltaTime)));
	}

	/** Removes a member, if it is one. */
	remove(member: T): void {
		const slot = this.slots.get(member);
		if (slot === undefined) return;
		this.slots.delete(member);
		this.members[slot] = false;
		this.count -= 1;
		if (this.count > 0) return;
		const stopFrames = this.stopFrames;
		this.stopFrames = undefined;
		this.members.clear();
		stopFrames?.();
	}

	private runFrame(deltaTime: number): void {
		const members = this.members;
		this.advance(members, deltaTime);
		if (members.size() === this.count) return;
		let kept = 0;
		for (const slot of $range(0, members.size() - 1)) {
			const member = members[slot];
			delete members[slot];
			if (!member) continue;
			members[kept] = member;
			if (kept !== slot) this.slots.set(member, kept);
			kept += 1;
		}
	}
}
