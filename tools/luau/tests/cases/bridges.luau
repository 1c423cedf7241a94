local ReplicatedStorage = game:GetService("ReplicatedStorage")
local check = require(ReplicatedStorage.check)
local Inlay = require(ReplicatedStorage.Inlay)
local equal, sim, throws = check.equal, check.sim, check.throws

local cases = {}

local function copyOf(name)
	local copy = ReplicatedStorage.rbxts_include.node_modules["@rbxts"][name].src:Clone()
	copy.Parent = sim.playerGui
	return require(copy)
end

cases["React"] = function()
	local React, ReactRoblox = check.import("react"), check.import("react-roblox")
	local bridge, name, holder = Inlay.bridgeReact(React), Inlay.state("first"), Instance.new("Folder")
	local function Label()
		return React.createElement("TextLabel", { Text = bridge.useValue(name) })
	end
	ReactRoblox.createRoot(holder):render(React.createElement(Label))
	sim.step(2)
	name:set("second")
	sim.step(2)
	equal(holder:GetChildren()[1].Text, "second")
end

cases["Roact"] = function()
	local Roact = check.import("roact", "src")
	local name, holder = Inlay.state("first"), Instance.new("Folder")
	Roact.mount(Roact.createElement("TextLabel", { Text = Inlay.bridgeRoact(Roact).toBinding(name) }), holder, "Label")
	name:set("second")
	equal(holder.Label.Text, "second")
end

cases["Fusion"] = function()
	local Fusion = check.import("fusion", "src")
	local coins = Inlay.state(1)
	local value = Inlay.bridgeFusion(Fusion).toState({}, coins)
	value:set(2)
	equal(coins:get(), 2)
	coins:set(3)
	equal(value:get(), 3)
end

cases["Charm"] = function()
	local Charm = check.import("charm", "src")
	local atom, seen = Charm.atom(1), nil
	Inlay.bridgeCharm(Charm).fromAtom(atom):subscribe(function(value)
		seen = value
	end)
	atom(2)
	equal(seen, 2)
end

cases["each copy of Vide gets a bridge of its own, wherever it is"] = function()
	for _, Vide in { check.import("vide", "src"), copyOf("vide") } do
		local coins, seen = Inlay.state(1), nil
		local stop = Vide.root(function()
			local source = Inlay.bridgeVide(Vide).toSource(coins)
			Vide.effect(function()
				seen = source()
			end)
		end)
		coins:set(2)
		equal(seen, 2)
		stop()
	end
end

cases["a Vide that has left the game is refused"] = function()
	local Vide = copyOf("vide")
	sim.playerGui.src.Parent = nil
	throws("Keep Vide and Inlay in the same game", Inlay.bridgeVide, Vide)
end

cases["one framework always gets the same bridge"] = function()
	local Charm = check.import("charm", "src")
	equal(require(ReplicatedStorage.Inlay.Charm)(Charm), Inlay.bridgeCharm(Charm))
end

cases["the wrong thing is named"] = function()
	throws("bridgeReact: expected React, got nil. Pass require(path.to.React).", Inlay.bridgeReact)
	throws("expected React, got Roact.", Inlay.bridgeReact, check.import("roact", "src"))
	throws("expected Roact, got React.", Inlay.bridgeRoact, check.import("react"))
	throws("expected React, got another table.", Inlay.bridgeReact, check.import("react-roblox"))
	throws("expected Vide, got Fusion.", Inlay.bridgeVide, check.import("fusion", "src"))
	throws("got the ModuleScript ReplicatedStorage.check.", Inlay.bridgeCharm, ReplicatedStorage.check)
	throws("cases.luau:", function()
		Inlay.bridgeFusion(5)
	end)
end

return cases
