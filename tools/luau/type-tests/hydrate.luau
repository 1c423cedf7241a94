--!strict
-- Each line that ends in `-- error` must be refused, and no other.
local Inlay = require(game:GetService("ReplicatedStorage").Inlay)

local shop = Instance.new("Frame")
local coins = Inlay.state(100)
local petName = Inlay.state("Pip")
local isOpen = Inlay.state(true)

local dispose = Inlay.hydrate(shop, {
	named = {
		Coins = { Text = function() return `{coins:get()} coins` end },
		Buy = { onClick = function() coins:decrement(50) end },
		Footer = { named = { PetName = { Text = Inlay.twoWay(petName) } } },
		Title = Inlay.ofClass("TextLabel", { Text = petName:map(string.upper) }),
	},
})
dispose()

local button: TextButton = Inlay.create("TextButton", {
	Name = "Buy",
	Parent = shop,
	Size = function() return UDim2.fromOffset(coins:get(), 40) end,
	Position = Inlay.state(UDim2.new()),
	Visible = isOpen,
	LayoutOrder = coins,
	TextXAlignment = "Left",
	TextYAlignment = Enum.TextYAlignment.Top,
	AutomaticSize = Inlay.state(Enum.AutomaticSize.X),
	NextSelectionUp = Inlay.state(shop),
	onActivated = function(input, clickCount)
		local _: string = clickCount -- error
		print(input.Position.X)
	end,
	onTextChanged = function(text) print(text:upper()) end,
	onAbsoluteSizeChanged = function(size) print(size.X) end,
	onHover = function() isOpen:toggle() end,
	attributes = { Price = 50, Owned = isOpen, Label = function() return "x" end },
	tags = { "GamepadUI" },
	use = { Inlay.draggable :: any, function(gui: TextButton) return Inlay.interaction(gui) end },
	children = {
		Inlay.create("UICorner", { CornerRadius = UDim.new(0, 8) }),
		Instance.new("UIStroke"),
		function() return isOpen:get() and Inlay.create("Frame") end,
	},
})
Inlay.hydrate(button, { tags = { Selected = isOpen, Shop = true }, children = Instance.new("UIScale") })
Inlay.create("Part", { Size = Vector3.one, Anchored = true, Color = Color3.new() })
Inlay.create("ScreenGui", { use = { Inlay.stageGui, Inlay.autoScale({ reference = Vector2.new(1280, 720) }) } })

Inlay.hydrate(shop, { Visible = "yes" }) -- error
Inlay.hydrate(shop, { Visible = coins }) -- error
Inlay.hydrate(shop, { Position = 5 }) -- error
Inlay.hydrate(shop, { Text = function() return coins:get() end }) -- error
Inlay.hydrate(shop, { Text = Inlay.twoWay(coins) }) -- error
Inlay.hydrate(shop, { named = { Coins = { Text = 5 } } }) -- error in the old solver
Inlay.hydrate(shop, { onClick = 5 }) -- error
Inlay.hydrate("Shop", {}) -- error

local function Button(props: Inlay.Props & { radius: number? }): TextButton
	local own, rest = Inlay.splitProps(props, "radius")
	local corner = Inlay.create("UICorner", { CornerRadius = UDim.new(0, own.radius or 8) })
	return Inlay.create("TextButton", Inlay.mergeProps({ TextSize = 18, children = corner }, rest))
end
local function Badge(props: { text: Inlay.Source<string> }): TextLabel
	return Inlay.create("TextLabel", { Text = props.text })
end
Inlay.mount(function() return Button({ Text = "Buy", radius = 4 }) end, shop)
Inlay.mount(function() return { Badge({ text = petName }), Badge({ text = "Rex" }) } end, shop)
local shared: Inlay.Props = { TextSize = 18, Text = petName }
Inlay.create("TextLabel", shared)
local plain = { TextSize = 18, Text = "Shop" }
Inlay.hydrate(shop, plain)

Inlay.whenChild(shop, "Title", function(title: TextLabel) return Inlay.hydrate(title, { Text = "Shop" }) end)
Inlay.whenChild(shop, { name = "Footer", className = "Frame", children = { Buy = { className = "TextButton" } } }, print)

Inlay.hydrate(shop, {
	children = Inlay.presence(isOpen, function(present)
		local _: string = present:get() -- error
		return Inlay.create("Frame", { Visible = present })
	end, { maxWait = coins:get() }),
})
Inlay.showPresence(shop, isOpen, function(present) present:hold(isOpen) end)
Inlay.mapPresence({ "a", "b" }, tostring, function(_, _, present) return present:get() end, { stagger = coins:get() / 1000 })
Inlay.glide(shop, { speed = "fast" }) -- error
