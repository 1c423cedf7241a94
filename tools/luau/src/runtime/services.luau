-- Each service by its name, got when it is first asked for.
local function getService(_, name)
	return game:GetService(name)
end

return setmetatable({}, { __index = getService })
