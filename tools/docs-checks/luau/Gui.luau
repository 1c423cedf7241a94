-- Makes the GUIs that the blocks expect, without Inlay.
local sim = require(game:GetService("ReplicatedStorage").Simulator).sim

local Gui = {}

-- A value that is an Instance becomes a child, named by its key.
function Gui.new(className: string, members: { [string]: any }?)
	local instance = Instance.new(className)
	if instance:IsA("GuiObject") then
		instance.Size = UDim2.fromOffset(100, 40)
	end
	for key, value in members or {} do
		if typeof(value) == "Instance" then
			value.Name, value.Parent = key, instance
		else
			instance[key] = value
		end
	end
	return instance
end

-- A ScreenGui on the player's screen.
function Gui.screen(members: { [string]: any }?)
	local screen = Gui.new("ScreenGui", members)
	screen.Parent = sim.playerGui
	return screen
end

-- One object on the player's screen.
function Gui.show(className: string, members: { [string]: any }?)
	return Gui.screen({ Window = Gui.new(className, members) }).Window
end

-- A window with Coins, Buy and PetName, one under the other.
function Gui.shop()
	return Gui.show("Frame", {
		Size = UDim2.fromOffset(200, 200),
		Position = UDim2.fromOffset(100, 100),
		Coins = Gui.new("TextLabel", { Text = "Saved text" }),
		Buy = Gui.new("TextButton", { Position = UDim2.fromOffset(0, 50) }),
		PetName = Gui.new("TextBox", { Position = UDim2.fromOffset(0, 150), ClearTextOnFocus = true }),
	})
end

-- Drags with the mouse from the middle of an object, and lets go at rest. Returns how far `window` moved.
function Gui.drag(window: GuiObject, grip: GuiObject, by: Vector2): Vector2
	local start, pointer = window.AbsolutePosition, sim.centerOf(grip)
	sim.mouseDown(pointer)
	sim.hover(pointer + by)
	sim.advance(0.5)
	sim.mouseUp()
	sim.step()
	return window.AbsolutePosition - start
end

-- Checks that a label passes through other texts on its way to `goal`.
function Gui.expectCounting(label: TextLabel, goal: string)
	local start = label.Text
	sim.waitUntil(function() return label.Text ~= start end)
	assert(label.Text ~= goal, `The label jumped to "{goal}"`)
	sim.waitUntil(function() return label.Text == goal end)
end

return Gui
