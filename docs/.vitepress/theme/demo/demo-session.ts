import type { Control, Device, SceneUpdate } from "@inlay/sim-host/live";
import type { OutputLine } from "@inlay/sim-host/place";
import type { Simulator } from "@inlay/sim-host/vm/simulator";
import { shallowReactive } from "vue";

import type { DemoSettings } from "../../demos/settings";
import { openExample } from "./open-example";

const MAX_OUTPUT_LINES = 50;
/** A slower frame than this slows the game's clock instead. */
const MAX_FRAME_SECONDS = 0.1;

/** The two displays that a demo offers. */
export type Display = "desktop" | "phone";

/** What shows one player's GUI. */
export interface ScreenView {
	paint(update: SceneUpdate): void;
	clear(): void;
}

/** What the page shows about a demo. */
export interface DemoState {
	status: "waiting" | "loading" | "running" | "paused" | "failed";
	device: Device;
	display: Display;
	/** The player whom the on-screen gamepad controls. */
	player: number;
	actions: string[];
	output: OutputLine[];
}

/** One example on one VM: loads it when it is first seen, and steps it for as long as it is. */
export class DemoSession {
	readonly state = shallowReactive<DemoState>({
		status: "waiting",
		device: "desktop",
		display: "desktop",
		player: 0,
		actions: [],
		output: [],
	});
	/** By player. */
	readonly views: ScreenView[] = [];
	private simulator?: Simulator;
	private isVisible = false;
	private isClosed = false;
	private frameRequest = 0;

	constructor(readonly settings: DemoSettings) {}

	setVisible(isVisible: boolean): void {
		this.isVisible = isVisible;
		if (this.simulator) this.schedule();
		else if (isVisible && this.state.status === "waiting") void this.load();
	}

	/** Sends one player's input to the game. */
	control(player: number, ...control: Control): void {
		this.use((simulator) => simulator.run("controlLive", player, ...control));
	}

	setDevice(device: Device): void {
		this.state.device = device;
		this.controlAll("setDevice", device);
		// The game gets a frame in which to select something itself.
		this.step(1 / 60);
		this.controlAll("selectFirst");
	}

	setDisplay(display: Display): void {
		this.state.display = display;
		this.controlAll("setDisplay", ...this.settings[display], this.settings.topbar);
	}

	respawn(): void {
		this.controlAll("respawn");
		this.controlAll("selectFirst");
	}

	fireAction(name: string): void {
		this.use((simulator) => simulator.run("fireLiveAction", name));
	}

	/** Starts the game afresh, on the same device and display. */
	reset(): void {
		this.state.output = [];
		if (this.state.status === "failed") return void this.load();
		const { players, topbar, [this.state.display]: size } = this.settings;
		for (const view of this.views) view.clear();
		this.use((simulator) => simulator.run("startLive", players, this.state.device, ...size, topbar));
		this.setDevice(this.state.device);
	}

	/** Runs a frame and draws it. With no time to pass, it only draws what input has changed. */
	step(seconds = 0): void {
		this.use((simulator) => {
			const { screens, output, actions } = simulator.run("stepLive", seconds);
			screens.forEach((update, player) => this.views[player].paint(update));
			if (output.length > 0) this.log(output);
			if (actions.join() !== this.state.actions.join()) this.state.actions = actions;
		});
	}

	/** Frees the VM for good. */
	close(): void {
		this.isClosed = true;
		this.release();
	}

	private async load(): Promise<void> {
		this.state.status = "loading";
		try {
			this.simulator = await openExample(this.settings.name);
		} catch (problem) {
			return this.fail(problem);
		}
		if (this.isClosed) return this.release();
		this.reset();
		if (this.simulator) this.schedule();
	}

	private schedule(): void {
		cancelAnimationFrame(this.frameRequest);
		this.state.status = this.isVisible ? "running" : "paused";
		let previous: number | undefined;
		const frame = (now: number): void => {
			this.frameRequest = requestAnimationFrame(frame);
			this.step(Math.min((now - (previous ?? now)) / 1000, MAX_FRAME_SECONDS));
			previous = now;
		};
		if (this.isVisible) this.frameRequest = requestAnimationFrame(frame);
	}

	private controlAll(...control: Control): void {
		for (let player = 0; player < this.settings.players; player++) this.control(player, ...control);
	}

	private use(run: (simulator: Simulator) => void): void {
		try {
			if (this.simulator) run(this.simulator);
		} catch (problem) {
			this.fail(problem);
		}
	}

	private log(lines: OutputLine[]): void {
		this.state.output = [...this.state.output, ...lines].slice(-MAX_OUTPUT_LINES);
	}

	private fail(problem: unknown): void {
		console.error(problem);
		this.state.status = "failed";
		this.log([
			{ kind: "error", machine: "demo", text: problem instanceof Error ? problem.message : String(problem) },
		]);
		this.release();
	}

	private release(): void {
		const { simulator } = this;
		this.simulator = undefined;
		cancelAnimationFrame(this.frameRequest);
		simulator?.close();
	}
}
