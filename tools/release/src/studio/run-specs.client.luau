local include = game:GetService("ReplicatedStorage"):WaitForChild("rbxts_include")
local TS = require(include:WaitForChild("RuntimeLib"))
local packages = TS.getModule(include, "@rbxts", "testez").Parent
local TestEZ = TS.import(script, packages.testez.src)

-- TestEZ loads specs with `require`, but a compiled package works only if the roblox-ts runtime loaded it first.
for _, module in packages:GetDescendants() do
	if module:IsA("ModuleScript") and string.match(module.Name, "%.spec$") then
		TS.import(script, module)
	end
end

TestEZ.TestBootstrap:run({ packages })
