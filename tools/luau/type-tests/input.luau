--!strict
-- Each line that ends in `-- error` must be refused, and no other.
local Inlay = require(game:GetService("ReplicatedStorage").Inlay)

local frame = Instance.new("Frame")
local button = Instance.new("TextButton")
local isOpen = Inlay.state(true)
local gap = Inlay.state(8)

local layout: Inlay.Layout = Inlay.inputLayout:get()
Inlay.layoutOverride:set(layout)
Inlay.layoutOverride:set(nil)
Inlay.layoutOverride:set("Keyboard") -- error
Inlay.layoutChanged:Connect(function(current, previous) print(current:upper(), previous) end)
Inlay.whileLayout("Gamepad", function() print("Gamepad") end)
local _: number = Inlay.byLayout({ Touch = 64, default = 40 }):get()
Inlay.hydrate(button, {
	Text = Inlay.byLayout({ Touch = "Tap", default = "Click" }),
	Visible = Inlay.byLayout({ Touch = true, default = false }),
	TextSize = Inlay.byLayout({ Touch = gap, default = 14 }),
	Rotation = Inlay.byLayout({ Touch = function() return gap:get() * 2 end, default = 0 }),
	Size = Inlay.byDisplay({ Small = UDim2.fromScale(1, 1), default = UDim2.new() }),
})
local _: string = Inlay.keyHint({ MouseKeyboard = Enum.KeyCode.E, default = "Tap" }):get().text
local jump = Inlay.hotkey({ MouseKeyboard = { Enum.KeyCode.E, Enum.KeyCode.Q }, Touch = button }, print, { enabled = isOpen })
local _: boolean = jump.held:get()
Inlay.hotkey({ Gamepad = 5 }) -- error

local _: Vector2 = Inlay.viewport:get()
local _: number = Inlay.screenScale({ reference = Vector2.new(1280, 720), min = 0.5 }):get()
Inlay.screenScale({ min = 0.5 }) -- error

local control = Inlay.interaction(button, { repeatDelay = gap })
control.onRepeat:Connect(function(count) print(count + 1) end)
control.onLongPress:Once(function() print(control.hovered:get()) end)
Inlay.focusScope(frame, { first = button, enabled = isOpen, onBack = function() isOpen:set(false) end })
Inlay.tooltip(button, function(side) return Inlay.create("TextLabel", { Name = side:get() }) end, { side = "top" })
Inlay.tooltip(button, function() return frame end, { side = "above" }) -- error

Inlay.switchTags(Inlay.inputLayout, Inlay.LAYOUT_TAGS)
Inlay.switchTags(Inlay.state("Pets"), { Pets = "PetsTab" }, { root = frame })
Inlay.switchTags(isOpen, { [true] = "Open" }, { root = { frame } })
Inlay.showTagged("Shop", isOpen, { apply = function(element: Frame, isShown) element.Visible = isShown() end })
Inlay.showWhen(frame, function() return gap:get() > 0 end)
Inlay.showWhen(frame, gap) -- error

local drag = Inlay.draggable(frame, {
	bounds = "screen",
	axis = function() return if isOpen:get() then "x" else nil end,
	handle = Inlay.state(button),
	grid = gap,
	inertia = true,
	lift = "ghost",
	snapPoints = { UDim2.new() },
	constrain = function(position, gui) return position + gui.Size end,
	onDragStart = function() return isOpen:get() end,
	onDragEnd = function(_, pointer, info) print(pointer.X, info.velocity.Magnitude) end,
})
drag.onDrag:Connect(function(gui, delta)
	print(gui.Position, delta.Z) -- error
end)
Inlay.draggable(frame, { bounds = "window" }) -- error
local options = { inertia = true, grid = 8 }
Inlay.draggable(frame, options)
local function forward(given: Inlay.DraggableOptions?): Inlay.Draggable
	return Inlay.draggable(frame, given or {})
end
forward(nil):destroy()
Inlay.draggable(workspace) -- error

local Coins: Inlay.DragKind<number> = Inlay.dragKind()
Inlay.draggable(frame, { payload = Coins:of(5) })
Coins:of("five") -- error
Inlay.dropZone(frame, {
	accepts = Coins:where(function(amount) return amount > 1 end),
	onDrop = function(amount: number, dragged) print(amount, dragged.Name) end,
})
Inlay.sortable(frame, { onReorder = function(from, to) print(to - from) end })
Inlay.sortable(frame, {}) -- error

type Pet = { id: number, name: string }
local pets = Inlay.state({} :: { Pet })
local scroller = Instance.new("ScrollingFrame")
local list = Inlay.virtualList(scroller, {
	items = pets,
	keyOf = function(pet: Pet) return pet.id end,
	itemSize = 40,
	render = function(pet: Inlay.Readable<Pet>, index)
		return Inlay.create("TextLabel", { Text = function() return pet:get().name end, LayoutOrder = index })
	end,
})
list:scrollTo(1, "center")
list:scrollTo(1, "middle") -- error
Inlay.virtualList(scroller, {
	items = pets,
	keyOf = function(pet: Pet) return pet.id end,
	itemSize = function(pet: Pet) return #pet.name end,
	gap = gap,
	template = button,
	render = function(pet: Inlay.Readable<Pet>, _, row) Inlay.hydrate(row, { Text = function() return pet:get().name end }) end,
})
Inlay.virtualList(scroller, { items = { "a" }, keyOf = tostring, render = function() return frame end })
