local ReplicatedStorage = game:GetService("ReplicatedStorage")
local include = ReplicatedStorage.rbxts_include

local check = {}

-- Imports a package as the roblox-ts game around the bundle would.
function check.import(name, ...)
	return require(include.RuntimeLib).import(script, include.node_modules["@rbxts"][name], ...)
end

check.sim = check.import("inlay-sim", "out").sim

function check.equal(actual, expected)
	if actual ~= expected then
		error(`expected {expected}, got {actual}`, 2)
	end
end

function check.throws(text, fn, ...)
	local succeeded, problem = pcall(fn, ...)
	if succeeded or not string.find(tostring(problem), text, 1, true) then
		error(`expected an error with "{text}", got {if succeeded then "none" else problem}`, 2)
	end
	return problem
end

-- A new GuiObject on the player's screen.
function check.onScreen(className)
	local screen, object = Instance.new("ScreenGui"), Instance.new(className)
	object.Size = UDim2.fromOffset(200, 200)
	object.Parent = screen
	screen.Parent = check.sim.playerGui
	return object
end

return check
