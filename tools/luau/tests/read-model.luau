-- lune run read-model.luau <file>: prints the source of each ModuleScript in a model, by path, as JSON.
local fs = require("@lune/fs")
local process = require("@lune/process")
local roblox = require("@lune/roblox")
local serde = require("@lune/serde")

local sources = {}
for _, root in roblox.deserializeModel(fs.readFile(process.args[1])) do
	for _, instance in { root, table.unpack(root:GetDescendants()) } do
		if instance.ClassName == "ModuleScript" then
			sources[instance:GetFullName()] = instance.Source
		end
	end
end
print(serde.encode("json", sources))
