import { sim } from "@rbxts/inlay-sim";
import type { Dice } from "@rbxts/inlay-spec-kit";
import { UserInputService } from "@rbxts/services";

const WIDE = new Vector2(720, 450);
const TALL = new Vector2(360, 600);
const SEARCHES = ["", "", "", "frost", "legendary axe", "of the", "%[", "nothing like it"];
const KEYS = [Enum.KeyCode.B, Enum.KeyCode.E, Enum.KeyCode.Three, Enum.KeyCode.W];
const BUTTONS = (
	["ButtonA", "ButtonA", "ButtonB", "ButtonX", "ButtonY", "ButtonR1", "DPadUp", "DPadDown", "DPadRight"] as const
).map((name) => Enum.KeyCode[name]);

/** Every button and text box that the player can see. */
function controlsOnScreen(): GuiObject[] {
	return sim.playerGui
		.GetDescendants()
		.filter((gui): gui is GuiButton => (gui.IsA("GuiButton") || gui.IsA("TextBox")) && sim.isOnScreen(gui));
}

/** Plays game-ui at random with every device. What it holds stays held across moves, so that they overlap. */
export class RandomPlayer {
	respawns = 0;
	/** The copies from StarterGui that a respawn unparented. Nothing destroys them, so the simulator still counts them. */
	abandonedGuis = 0;

	private readonly pad = sim.connectGamepad();
	private finger?: ReturnType<typeof sim.touch>;
	private isMouseDown = false;
	private display = WIDE;

	private readonly moves: Array<[weight: number, make: () => void]> = [
		[20, () => sim.hover(this.aim())],
		[14, () => this.toggleMouse(this.aim())],
		[12, () => this.finger?.moveTo(this.aim())],
		[12, () => this.toggleFinger()],
		[4, () => sim.pressKey(this.dice.pick(KEYS))],
		[10, () => this.pad.press(this.dice.pick(BUTTONS))],
		[6, () => this.pad.moveStick(this.dice.between(-1, 1), this.dice.between(-1, 1))],
		[10, () => this.click()],
		[3, () => sim.wheel(this.dice.integer(-40, 20))],
		[2, () => this.search()],
		[2, () => sim.serverPlayer.SetAttribute("Coins", this.dice.integer(0, 6000))],
		[1, () => this.resize(this.dice.pick([WIDE, WIDE, TALL]))],
		[1, () => this.respawn()],
		[1, () => sim.setMenuOpen(this.dice.chance(0.1))],
		[1, () => sim.setReducedMotion(this.dice.chance(0.2))],
		[1, () => sim.setLatency(this.dice.between(0, 0.3))],
	];

	constructor(private readonly dice: Dice) {
		this.resize(WIDE);
		sim.setDevices({ touch: true });
	}

	/** Makes one move. */
	act(): void {
		let roll = this.dice.between(
			0,
			this.moves.reduce((sum, [weight]) => sum + weight, 0),
		);
		for (const [weight, make] of this.moves) {
			roll -= weight;
			if (roll < 0) return make();
		}
	}

	/** Lets go of everything, and goes back to the keyboard. */
	rest(): void {
		sim.setMenuOpen(false);
		this.resize(WIDE);
		UserInputService.GetFocusedTextBox()?.ReleaseFocus();
		this.pad.moveStick(0, 0);
		// Each press leaves one thing: a drag, a dialog, the shop or the hotbar.
		for (const _ of $range(1, 4)) {
			this.pad.press(Enum.KeyCode.ButtonB);
			sim.step(4, 1 / 2);
		}
		if (this.finger) this.toggleFinger();
		if (this.isMouseDown) this.toggleMouse(Vector2.zero);
		// A control under the mouse listens for more than one that is not.
		sim.hover(Vector2.zero);
		sim.pressKey(Enum.KeyCode.W);
		// The simulator logs what reaches the character's controls until it is asked.
		sim.takeControlInputs();
	}

	private aim(): Vector2 {
		const controls = this.dice.chance(0.8) ? controlsOnScreen() : [];
		if (!controls.isEmpty()) return sim.centerOf(this.dice.pick(controls));
		return new Vector2(this.dice.between(0, this.display.X), this.dice.between(0, this.display.Y - 58));
	}

	private resize(display: Vector2): void {
		this.display = display;
		sim.setViewport(display.X, display.Y);
	}

	/** Prefers a dialog's button, so that pages are turned and purchases are made. */
	private click(): void {
		if (this.isMouseDown) return this.toggleMouse(this.aim());
		const answer = controlsOnScreen().find(({ Name }) => Name === "Buy" || Name === "Continue");
		sim.click(answer ? sim.centerOf(answer) : this.aim());
	}

	private search(): void {
		const box = controlsOnScreen().find((gui) => gui.IsA("TextBox")) as TextBox | undefined;
		if (box) box.Text = this.dice.pick(SEARCHES);
	}

	private toggleMouse(point: Vector2): void {
		if (this.isMouseDown) sim.mouseUp(point);
		else sim.mouseDown(point);
		this.isMouseDown = !this.isMouseDown;
	}

	private toggleFinger(): void {
		const finger = this.finger;
		this.finger = finger ? undefined : sim.touch(this.aim());
		if (this.dice.chance(0.1)) finger?.cancel();
		else finger?.lift();
	}

	private respawn(): void {
		if (this.dice.chance(0.3)) {
			// This copy is replaced while it is still arriving.
			sim.serverPlayer.LoadCharacterAsync();
			sim.step(this.dice.pick([1, 2]));
			this.respawns += 2;
			return sim.respawn();
		}
		const removal = this.dice.pick(["destroy", "unparent"] as const);
		sim.respawn(removal);
		this.respawns++;
		if (removal === "unparent") this.abandonedGuis++;
	}
}
