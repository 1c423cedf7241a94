local ReplicatedStorage = game:GetService("ReplicatedStorage")
local check = require(ReplicatedStorage.check)
local equal, sim, throws = check.equal, check.sim, check.throws

local cases = {}

-- Uses several pieces, so that they must be on one graph.
local function use(Inlay)
	local coins, label = Inlay.state(100), check.onScreen("TextButton")
	local shown = Inlay.spring(coins)
	Inlay.hydrate(label, {
		Text = function()
			return `{math.round(shown:get())} coins`
		end,
		onClick = function()
			coins:decrement(50)
		end,
	})
	sim.click(label)
	sim.advance(2)
	equal(label.Text, "50 coins")
	label.Parent:Destroy()
end

local function count(items)
	local total = 0
	for _ in items do
		total += 1
	end
	return total
end

cases["the root's table works"] = function()
	use(require(ReplicatedStorage.Inlay))
end

cases["requiring connects and creates nothing, on any machine"] = function()
	for _, machine in { sim, sim.server, sim.editMode() } do
		local connections, instances = machine.connections(), machine.instances()
		equal(type(machine.import(machine.game.ReplicatedStorage.Inlay).draggable), "function")
		sim.step(2)
		equal(machine.connections(), connections)
		equal(machine.instances(), instances)
	end
end

cases["requiring leaves _G alone"] = function()
	local before = count(_G)
	require(ReplicatedStorage.Inlay)
	equal(count(_G), before)
end

cases["the root has all that each piece has, and no two pieces clash"] = function()
	local Inlay, seen = require(ReplicatedStorage.Inlay), {}
	for _, child in ReplicatedStorage.Inlay:GetChildren() do
		local exports = child:IsA("ModuleScript") and child.Name ~= "Types" and require(child)
		for name, value in if type(exports) == "function" then { [`bridge{child.Name}`] = exports } else exports or {} do
			assert(Inlay[name] == value, name)
			seen[name] = true
		end
	end
	equal(count(seen), count(Inlay))
	equal(Inlay.checkType, nil)
end

cases["a piece needs only its own packages"] = function()
	local model = ReplicatedStorage.Inlay
	for _, name in { "hydrate", "reactive-state", "dialog-remote", "Promise" } do
		model.Internal[name]:Destroy()
	end
	local goal = require(model.Core).state(0)
	local moving = require(model.Spring).spring(goal)
	goal:set(1)
	sim.advance(3)
	equal(moving:get(), 1)
end

cases["it works under any name and parent, or none"] = function()
	for _, parent in { workspace, sim.playerGui, Instance.new("Folder"), false } do
		local copy = ReplicatedStorage.Inlay:Clone()
		copy.Name = "My UI.kit"
		copy.Parent = parent or nil
		use(require(copy))
	end
end

cases["it waits for modules that have not arrived"] = function()
	local late = ReplicatedStorage.Inlay.Internal.core.errors
	local parent = late.Parent
	late.Parent = nil
	task.delay(0.1, function()
		late.Parent = parent
	end)
	use(require(ReplicatedStorage.Inlay))
end

cases["it works as Wally installs it"] = function()
	use(require(ReplicatedStorage.Packages.Inlay))
end

cases["it works beside a roblox-ts game's own Inlay, and refuses that one's Readables"] = function()
	local theirs = check.import("inlay-core", "out").state(1)
	local Inlay = require(ReplicatedStorage.Inlay)
	use(Inlay)
	throws("another copy of Inlay, whose changes this copy cannot see. Use one copy, or subscribe", Inlay.spring, theirs)

	local ours = Inlay.state(theirs:peek())
	theirs:subscribe(function(value)
		ours:set(value)
	end)
	theirs:set(2)
	equal(ours:get(), 2)
end

cases["its server asks a roblox-ts client, in one line"] = function()
	local server = sim.server.import(sim.server.game.ReplicatedStorage.Inlay)
	local outcome
	sim.server.runScript(function()
		outcome = server.dialogServer():ask(sim.serverPlayer, { text = "Join?", choices = { "Yes", "No" } }):expect()
	end)
	local dialogs = check.import("inlay-dialog-remote", "out").dialogClient({ view = false })
	sim.advance(0.5)
	dialogs.current:get().answer("No")
	sim.advance(0.5)
	equal(outcome.choice, "No")
end

cases["a dialog client takes over from one of another copy"] = function()
	local server = sim.server.import(sim.server.game.ReplicatedStorage.Inlay)
	local outcome
	sim.server.runScript(function()
		outcome = server.dialogServer():ask(sim.serverPlayer, { text = "Join?", choices = { "Yes", "No" } }):expect()
	end)
	local first = check.import("inlay-dialog-remote", "out").dialogClient({ view = false })
	sim.advance(0.5)
	equal(first.current:get().text, "Join?")

	local second = require(ReplicatedStorage.Inlay).dialogClient({ view = false })
	sim.advance(1.5)
	equal(first.current:get(), nil)
	first:destroy()
	sim.advance(0.5)
	second.current:get():answer("Yes")
	sim.advance(0.5)
	equal(outcome.choice, "Yes")
end

return cases
