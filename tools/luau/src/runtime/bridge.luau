-- Makes the function that takes a user's copy of a framework and returns the bridge to that copy.
local Library = require(script.Parent:WaitForChild("library"))

-- Functions that each framework has in every supported version, and that no other has all of.
local MARKS = {
	React = { "createBinding", "useState", "useLayoutEffect" },
	Roact = { "createBinding", "mount" },
	Fusion = { "Value", "Observer" },
	Vide = { "source", "derive", "action" },
	Charm = { "atom", "subscribe" },
}

local function has(framework, member)
	-- Roact and Fusion throw for a member that they lack.
	local found, value = pcall(function()
		return framework[member]
	end)
	return found and type(value) == "function"
end

local function isFramework(value, name)
	for _, member in MARKS[name] do
		if type(value) ~= "table" or not has(value, member) then
			return false
		end
	end
	return true
end

local function describe(value)
	if typeof(value) == "Instance" then
		return `the {value.ClassName} {value:GetFullName()}`
	end
	for name in MARKS do
		if isFramework(value, name) then
			return name
		end
	end
	return if value == nil then "nil" elseif type(value) == "table" then "another table" else `a {typeof(value)}`
end

local function instantiate(entry, framework)
	local loaded = {}
	local function load(module)
		if loaded[module] == nil then
			loaded[module] = require(module)(framework, load)
		end
		return loaded[module]
	end
	return Library.of(load(entry))
end

return function(name, entry)
	local bridges = {}
	return Library.guard(`bridge{name}`, function(framework)
		if not isFramework(framework, name) then
			error(`[luau] bridge{name}: expected {name}, got {describe(framework)}. Pass require(path.to.{name}).`, 3)
		end
		if not bridges[framework] then
			local bridge = instantiate(entry, framework)
			-- Loading can yield, and another script may have got here first.
			bridges[framework] = bridges[framework] or bridge
		end
		return bridges[framework]
	end)
end
