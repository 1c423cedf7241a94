-- Runs the docs' Luau blocks by name, each as the kind of script that a reader would paste it into.
local ReplicatedStorage = game:GetService("ReplicatedStorage")
local sim = require(ReplicatedStorage.Simulator).sim

local Snippet = {}

-- Starts a LocalScript, by default in PlayerScripts. Returns its top-level locals.
function Snippet.onClient(name: string, parent: Instance?)
	_G.snippetLocals = nil
	ReplicatedStorage.Snippets[name].LocalScript:Clone().Parent = parent or sim.player.PlayerScripts
	sim.waitUntil(function() return _G.snippetLocals ~= nil end)
	return _G.snippetLocals
end

-- Starts a Script in ServerScriptService.
function Snippet.onServer(name: string)
	local server = sim.server.game
	server.ReplicatedStorage.Snippets[name].Script:Clone().Parent = server:GetService("ServerScriptService")
	sim.step()
end

-- Requires a ModuleScript on the client.
function Snippet.asModule(name: string)
	return require(ReplicatedStorage.Snippets[name].ModuleScript)
end

-- Runs `inlay.setup.luau` on the server.
function Snippet.asSetUpFile(name: string)
	local module = sim.server.game.ReplicatedStorage.Snippets[name].ModuleScript
	module.Name = "inlay.setup"
	sim.server.import(module)
end

-- Adds the specs of a spec file to the `describe` that calls this.
function Snippet.asSpecs(name: string)
	setfenv(Snippet.asModule(name), getfenv(2))()
end

return Snippet
