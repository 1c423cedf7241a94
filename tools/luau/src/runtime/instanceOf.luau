-- TypeScript's instanceof, for the classes that roblox-ts makes.
return function(value, class)
	local current = type(value) == "table" and getmetatable(value)
	while type(current) == "table" and current ~= class do
		local metatable = getmetatable(current)
		current = type(metatable) == "table" and rawget(metatable, "__index")
	end
	return current == class
end
