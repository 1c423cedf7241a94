import { draggable } from "@rbxts/inlay-draggable";

const screen = new Instance("ScreenGui");
const panel = new Instance("Frame");
panel.Position = UDim2.fromOffset(100, 300);
panel.Size = UDim2.fromOffset(100, 100);
panel.Parent = screen;
screen.Parent = game.GetService("Players").LocalPlayer.WaitForChild("PlayerGui");
draggable(panel);

task.wait(0.5);
// Only the simulator's driver can move the mouse.
const { sim } = _G as { sim: Record<"mouseDown" | "hover" | "mouseUp", (point: Vector2) => void> };
sim.mouseDown(new Vector2(150, 350));
sim.hover(new Vector2(200, 370));
task.wait();
sim.mouseUp(new Vector2(200, 370));
assert(panel.Position === UDim2.fromOffset(150, 320), `the panel was dropped at ${panel.Position}`);
print("draggable works");
