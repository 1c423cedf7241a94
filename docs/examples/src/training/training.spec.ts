/// <reference types="@rbxts/testez/globals" />
import { scope } from "@rbxts/inlay-reactive-state";
import { sim } from "@rbxts/inlay-sim";
import { expectClose, expectEqual } from "@rbxts/inlay-spec-kit";

import { exampleFolder } from "../launcher/examples";
import { launch } from "../launcher/playback";
import { dragCard, findCard, findDialog, pressServerButton } from "./playback";

function specifyCard(it: (name: string, body: () => void) => void, example: string) {
	it("trains with every input, and hints at the one in use", () => {
		launch(example);
		const { Title, Train } = findCard();
		const pad = sim.connectGamepad("PlayStation");
		sim.setDevices({ touch: true });
		const hints = [
			() => sim.pressKey(Enum.KeyCode.E),
			() => sim.tap(Train),
			() => pad.press(Enum.KeyCode.ButtonX),
			() => sim.click(Train),
		].map((train) => {
			expectEqual(Title.Text, "Level 1");
			train();
			sim.step(3);
			return Train.Text;
		});
		expectEqual(hints, ["E to train", "Tap to train", "Square to train", "E to train"]);
		expectEqual(Title.Text, "Level 2");
	});

	it("springs the bar to its new size", () => {
		launch(example);
		const { Track, Train } = findCard();
		sim.click(Train);
		sim.step(5);
		expect(Track.Bar.Size.X.Scale > 0.25 && Track.Bar.Size.X.Scale < 0.5).to.equal(true);
		sim.advance(3);
		expectClose(Track.Bar.Size.X.Scale, 0.5);
	});

	it("stays where it was dragged, through a render and a respawn", () => {
		launch(example);
		const card = findCard();
		const start = card.AbsolutePosition;
		dragCard(new Vector2(-200, 40));
		sim.click(card.Train);
		sim.respawn();
		sim.step(3);
		expectClose(findCard().AbsolutePosition.sub(start.add(new Vector2(-200, 40))).Magnitude, 0, 0.01);
	});

	it("can be moved with a gamepad", () => {
		launch(example);
		const card = findCard();
		const start = card.AbsolutePosition;
		const pad = sim.connectGamepad();
		sim.select(card);
		pad.press(Enum.KeyCode.ButtonA);
		pad.moveStick(-1, 0);
		sim.advance(0.3);
		expect(card.AbsolutePosition.X < start.X - 20).to.equal(true);
	});

	it("leaves nothing behind when it is closed in mid-motion", () => {
		const { start } = sim.import<{ start: () => void }>(
			exampleFolder(example).WaitForChild("client") as ModuleScript,
		);
		const visit = () => {
			const close = scope(start);
			sim.click(findCard().Train);
			sim.step(3);
			close();
			sim.step(3);
			return [sim.connections(), sim.playerGui.GetChildren().size()];
		};
		const before = sim.connections();
		expectEqual(visit(), [before, 0]);
		expectEqual(visit(), [before, 0]);
	});
}

function specifyDialogs(it: (name: string, body: () => void) => void, example: string) {
	it("draws the server's dialogs one at a time, and answers with a mouse", () => {
		launch(example);
		pressServerButton("Challenge");
		pressServerButton("Cheer");
		const messages = [findDialog()!.Message.Text];
		sim.click(findDialog()!.WaitForChild("Fight") as TextButton);
		for (const seconds of [1.5, 2.2]) {
			sim.advance(seconds);
			messages.push(findDialog()!.Message.Text);
		}
		expectEqual(messages, ["Ready for a duel?", "Keep it up!", "Meet me in the yard!"]);
		sim.advance(3);
		expectEqual(findDialog(), undefined);
	});

	it("answers with a gamepad", () => {
		launch(example);
		const pad = sim.connectGamepad();
		pad.press(Enum.KeyCode.ButtonX);
		pressServerButton("Challenge");
		pad.press(Enum.KeyCode.ButtonA);
		sim.advance(1.5);
		expectEqual(findDialog()?.Message.Text, "Meet me in the yard!");
	});
}

export = () => {
	for (const example of ["with-roact", "with-fusion", "with-react", "with-vide"]) {
		describe(example, () => {
			specifyCard(it, example);
			if (exampleFolder(example).FindFirstChild("server")) specifyDialogs(it, example);
		});
	}
};
