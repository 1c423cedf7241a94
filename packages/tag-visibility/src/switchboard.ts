//!optimize 2
import { addVote, castVote, createVote, withdrawVote, type Vote, type Voter } from "./votes";

interface Member extends Vote {
	/** The modes in which this rule lets the element show. */
	modes: ReadonlySet<unknown>;
}

const NO_MODES: ReadonlySet<unknown> = new Set();

/** One rule's elements, filed by the modes that show them, so that a switch visits no others. */
export class Switchboard {
	private mode: unknown;
	private readonly members = new Map<Instance, Member>();
	private readonly membersByMode = new Map<unknown, Set<Member>>();

	constructor(private readonly voter: Voter) {}

	/** Hides the elements of the last mode and shows those of this one. One that is in both is left as it is. */
	switchTo(mode: unknown): void {
		const previous = this.mode;
		this.mode = mode;
		this.refresh(previous);
		this.refresh(mode);
	}

	/** Adds an element, or changes its modes. */
	set(instance: Instance, modes: ReadonlySet<unknown>): void {
		const allows = modes.has(this.mode);
		const known = this.members.get(instance);
		const member = known ?? (createVote(instance, allows, this.voter) as Member);
		if (known) this.unfile(known);
		member.modes = modes;
		this.members.set(instance, member);
		for (const mode of modes) {
			const filed = this.membersByMode.get(mode);
			if (filed) filed.add(member);
			else this.membersByMode.set(mode, new Set([member]));
		}
		if (!known) addVote(member);
		else if (allows !== member.allows) castVote(member, allows);
	}

	/** Lets go of an element, if it is here. */
	remove(instance: Instance): void {
		const member = this.members.get(instance);
		if (!member) return;
		this.members.delete(instance);
		this.unfile(member);
		// A switch that is under way then finds nothing to change.
		member.modes = NO_MODES;
		member.allows = false;
		withdrawVote(member);
	}

	/** Lets go of every element. */
	clear(): void {
		for (const [instance] of this.members) this.remove(instance);
	}

	private unfile(member: Member): void {
		for (const mode of member.modes) this.membersByMode.get(mode)!.delete(member);
	}

	private refresh(filedUnder: unknown): void {
		const filed = this.membersByMode.get(filedUnder);
		if (!filed) return;
		const mode = this.mode;
		// A copy, since under immediate signals a write can run handlers that add elements.
		for (const member of table.clone(filed)) {
			const allows = member.modes.has(mode);
			if (allows !== member.allows) castVote(member, allows);
		}
	}
}
