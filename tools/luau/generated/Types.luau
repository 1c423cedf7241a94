--!nocheck
-- Inlay's types, generated from its TypeScript declarations by `npm run api`.

export type function WithoutFunctions(inferred)
	if not inferred:is("union") then return inferred end
	local kept = {}
	for _, arm in inferred:components() do
		if not arm:is("function") then table.insert(kept, arm) end
	end
	return if #kept == 1 then kept[1] else types.unionof(table.unpack(kept))
end

--- Any Readable of `T`: a state, a computed, a spring.
export type ReadableOf<T> = { get: (self: {}) -> T } & { peek: (self: {}) -> T }

--- What every option or property that can change accepts.
export type Source<T> = ReadableOf<T> | (() -> T) | T

--- Options of `animate`.
export type AnimateOptions = {
	--- The undamped angular frequency, in radians a second. Default 10. At 0 the spring is paused.
	speed: Source<number>?,
	--- The damping ratio: below 1 it overshoots, above 1 it creeps, at 0 it never rests. Default 1.
	damping: Source<number>?,
	--- About how many seconds a move seems to take: the period of the undamped spring. At 0 it jumps.
	duration: Source<number>?,
	--- From 0, no overshoot, to 1, swinging for ever. Default 0.
	bounce: Source<number>?,
	--- Moves even for a player who has asked for reduced motion.
	ignoreReducedMotion: boolean?,
	--- Called once when all of this call's properties have arrived, unless one was stopped or retargeted first.
	onSettle: (() -> ())?,
}

--- Shows and hides an element in your own way. It runs once for each element, in a scope that ends when the element
--- leaves, as does a function that it returns. `isShown` is a Source of what all the element's rules agree on.
--- It may yield, and its errors go to the output. The element's type is taken on trust. If several of an element's rules
--- have one, the newest is used.
export type Apply<T = Instance> = (element: T, isShown: () -> boolean) -> ...any

--- Attribute values by name. `nil` from a function or Readable removes the attribute.
export type Attributes = { [string]: any }

--- The look of the banner and of toasts. Each value may be live.
export type BannerTheme = {
	background: Source<Color3>?,
	--- Of the background, from 0 to 1.
	transparency: Source<number>?,
	text: Source<Color3>?,
	--- Colours the title, the countdown and the first choice.
	accent: Source<Color3>?,
	font: Source<Font>?,
	--- For the title and the choices.
	boldFont: Source<Font>?,
	cornerRadius: Source<UDim>?,
}

--- The look of the banner and of toasts. Each value may be live.
export type ReadBannerTheme = {
	read background: Source<Color3>?,
	--- Of the background, from 0 to 1.
	read transparency: Source<number>?,
	read text: Source<Color3>?,
	--- Colours the title, the countdown and the first choice.
	read accent: Source<Color3>?,
	read font: Source<Font>?,
	--- For the title and the choices.
	read boldFont: Source<Font>?,
	read cornerRadius: Source<UDim>?,
}

--- Options of `bannerView`.
export type BannerOptions = {
	theme: (BannerTheme | { [string]: any })?,
	read theme: ReadBannerTheme?,
	--- Images by the name that a dialog's `thumbnail` gives. An asset id needs no entry.
	thumbnails: { [string]: string }?,
	--- Default 80% of the screen's width and 20% of its height. It grows if the text needs more.
	size: Source<UDim2>?,
	--- Of the ScreenGui. Default 100.
	displayOrder: number?,
	--- Where to draw instead of in a ScreenGui of its own, such as a story's target.
	parent: GuiBase2d?,
}

--- Gives an Instance something to do. What it returns, and whatever it starts while it runs, ends with it.
export type Behavior<T = Instance> = (instance: T) -> ...any

--- With `& object`, because the compiler infers nothing from an inline generic call that returns a plain function type.
export type BehaviorRef<T> = (instance: T?) -> ()

--- What one Instance of a tree has to be.
export type Branch = {
	--- Its class, or one that it inherits from.
	className: string,
	--- How many siblings have its name, if more than one. Each of them has to fit.
	count: number?,
	--- Its children by name. It may have others too.
	children: { [string]: Branch }?,
}

--- Instances to add: one, none (`nil` or `false`), an array, or a function or Readable that gives any of these.
export type Children = (Instance | boolean | { any } | ReadableOf<any> | (() -> ...any))?

export type ClassName = "AdGui" | "BillboardGui" | "CanvasGroup" | "Frame" | "ImageButton" | "ImageLabel" | "InputActionLabel" | "RelativeGui" | "ScreenGui" | "ScrollingFrame" | "SurfaceGui" | "TextBox" | "TextButton" | "TextChannelWindow" | "TextLabel" | "UIAspectRatioConstraint" | "UICorner" | "UIDragDetector" | "UIFlexItem" | "UIGradient" | "UIGridLayout" | "UIListLayout" | "UIPadding" | "UIPageLayout" | "UIScale" | "UIShadow" | "UISizeConstraint" | "UIStroke" | "UITableLayout" | "UITextSizeConstraint" | "VideoDisplay" | "VideoFrame" | "ViewportFrame" | string

--- Anything that `clean` can end.
export type Cleanup = (() -> ...any) | RBXScriptConnection | thread | Instance | {}

--- Ends something. Calling it again does nothing.
export type Dispose = () -> ()

--- The Readable that `map` returns.
export type Mapped<T> = {
	--- Returns the value, and makes the running effect or computed depend on it.
	get: (self: {}) -> T,
	--- Returns the value without depending on it.
	peek: (self: {}) -> T,
	--- Calls `listener` on each later change, until it is disposed or the current owner ends.
	subscribe: (self: {}, listener: (value: T, previous: T) -> ()) -> Dispose,
	--- Derives a lazy, cached value from this one.
	map: <Result>(self: {}, transform: (value: T) -> Result) -> any,
}

--- A value that changes over time.
export type Readable<T> = {
	--- Returns the value, and makes the running effect or computed depend on it.
	get: (self: {}) -> T,
	--- Returns the value without depending on it.
	peek: (self: {}) -> T,
	--- Calls `listener` on each later change, until it is disposed or the current owner ends.
	subscribe: (self: {}, listener: (value: T, previous: T) -> ()) -> Dispose,
	--- Derives a lazy, cached value from this one.
	map: <Result>(self: {}, transform: (value: T) -> Result) -> Mapped<Result>,
}

--- A dialog on a client. Once it has closed, `answer`, `dismiss` and `nextPage` do nothing.
export type Dialog<Data = any> = {
	--- At most 1,000 characters.
	text: string,
	--- At most 100 characters.
	title: string?,
	--- An image's asset id, as `"123"` or `"rbxassetid://123"`, or a name that the view knows.
	thumbnail: string?,
	--- Seconds for which it is visible, not counting the Roblox menu. Default 4, or none with choices or pages.
	duration: number,
	--- A higher one is shown sooner. Default 0.
	priority: number,
	--- A later dialog with the same key takes this one's place. A notice is updated in place: it keeps its turn, its
	--- duration starts again, and either handle dismisses it. A question or a conversation leaves as `"replaced"`, so that
	--- an answer to the old wording cannot count for the new. So does a notice whose `dismissible` changes.
	key: string?,
	--- Whether `text` and `title` are markup. Default false.
	richText: boolean,
	--- Whether the built-in views let the player close it, with a button or a gamepad's B. Default false.
	dismissible: boolean?,
	--- For a view of your own. The two ends' types for it are not checked against each other, so share one.
	---
	--- The server throws for what would not arrive as it is: a function, a metatable, a cycle, an array with holes, a key
	--- that is not a string, an Instance in server storage or outside the game, or more than 2,000 values, 32,000 bytes of
	--- text or 16 levels. An Instance that the client does not have arrives as `nil`. Under streaming that can be any
	--- part or model in Workspace that is not in a `Persistent` model, so those warn: send a name or a position instead.
	data: Data?,
	--- Empty for a notice.
	choices: { string },
	--- Only a conversation has them. Its `text` is then the page that it is on.
	pages: { string }?,
	--- Closes it with one of its choices.
	answer: (self: {}, choice: string) -> (),
	--- Closes it without an answer, whether or not it is `dismissible`.
	dismiss: (self: {}) -> (),
	--- The seconds until its duration or its timeout closes it.
	timeLeft: (self: {}) -> number,
	--- Stops its duration, but no timeout, until the result is called or the current owner ends.
	pause: (self: {}) -> Dispose,
	--- The index in `pages` of its `text`, or 0 if it has no pages.
	page: number,
	--- Turns the page. On the last one it dismisses a notice, and does nothing to a question.
	nextPage: (self: {}) -> (),
}

--- Puts one dialog on screen, in a scope that ends after its exit. The dialog counts as visible when the view returns,
--- so it may yield while it animates in. The Readable changes when a page turns, or a notice is updated through its key.
--- The view and its exit may return a Promise instead of yielding, but the body of an `async` view is outside the scope.
---
--- It runs once for each dialog on screen, and must handle its channel's questions and conversations. If it throws, the
--- error goes to the output and the next dialog begins. One that has not returned after 5 seconds counts as visible. One
--- that is still busy 5 seconds after its dialog closed is ended with a warning, and only its scope's cleanups run.
export type View<Data = any> = (dialog: Readable<Dialog<Data>>) -> ...any

--- Options of `dialogClient`.
export type ClientOptions<Data = any> = {
	--- Joins the server and the clients that give the same name. Default `"default"`.
	channel: string?,
	--- The most local dialogs that can be open. The server's do not count. Default 32.
	queueLimit: number?,
	--- The most dialogs on screen at once, of which only one can be a question or a conversation. Default 1.
	visible: number?,
	--- Draws each dialog. Default `bannerView()`, or `toastView()` for several. With `false`, draw `showing` yourself.
	view: (View<Data> | false)?,
}

--- Teaches a spring or a tween a type of your own. Neither function may yield.
export type Codec<T> = {
	--- Returns the numbers that make up a value, equally many for every value.
	encode: (value: T) -> { number },
	--- Builds a value from such numbers, which may have overshot.
	decode: (numbers: { number }) -> T,
}

--- The part of a signal that `fromSignal` needs, which the engine's and every library's have.
export type Connectable = any

--- A value that reaches everything made inside `provide`, without being passed down.
export type Context<T> = {
	--- Calls `fn` and returns its result. What it makes sees `value`, also when that runs again or makes more later.
	provide: <Results...>(self: {}, value: T, fn: () -> Results...) -> Results...,
	--- Returns the value of the nearest `provide` around the running code, or else the fallback.
	get: (self: {}) -> T,
}

--- What a hint can name: a key or gamepad button, an input type such as `MouseButton1`, or your own text.
export type Control = Enum.KeyCode | Enum.UserInputType | string

--- A corner of the screen.
export type Corner = "TopLeft" | "TopRight" | "BottomLeft" | "BottomRight"

--- A Source whose Readable may hold a narrower type than `T`.
export type WideSource<T> = ReadableOf<any> | (() -> T) | T

--- The tags to add, or for each tag whether the Instance has it.
export type Tags = WideSource<{ string }> | { [string]: Source<boolean> }

--- What `twoWay` returns.
export type TwoWay<T> = {
	isTwoWay: true,
	state: {
		peek: () -> T,
		set: (value: T) -> (),
	},
}

export type Property<T> = Source<T> | TwoWay<T>

export type WideProperty<T> = WideSource<T> | TwoWay<any>

--- What `hydrate` accepts for an Instance of type `T`, which may declare children.
export type Props = {
	--- Instances to add beside the existing children.
	children: Children?,
	--- Attribute values by name.
	attributes: Attributes?,
	--- The tags to add, or for each tag whether the Instance has it.
	tags: Tags?,
	--- Behaviours and presets, called in order once the other props are in place.
	use: { Behavior<any> }?,
	--- Called when the mouse enters, a finger touches or the gamepad selects, if none of them was there before.
	onHover: (() -> ())?,
	--- Called when the last of the mouse, the fingers and the gamepad's selection has left.
	onLeave: (() -> ())?,
	--- Called on a click, a tap, or the gamepad's confirm button.
	onClick: ((input: InputObject, clickCount: number) -> ())?,
	--- Props for existing children, by name.
	named: { [string]: Props }?,
	ActivatedCursorIcon: Property<string>?,
	ActivatedCursorIconContent: Property<Content>?,
	Active: Property<boolean>?,
	AdShape: WideProperty<Enum.AdShape | string>?,
	Adornee: WideProperty<Instance?>?,
	AlwaysOnTop: Property<boolean>?,
	Ambient: Property<Color3>?,
	AnchorPoint: Property<Vector2>?,
	Animated: Property<boolean>?,
	ApplyStrokeMode: WideProperty<Enum.ApplyStrokeMode | string>?,
	Archivable: Property<boolean>?,
	AspectRatio: Property<number>?,
	AspectType: WideProperty<Enum.AspectType | string>?,
	AutoButtonColor: Property<boolean>?,
	AutoLocalize: Property<boolean>?,
	AutomaticCanvasSize: WideProperty<Enum.AutomaticSize | string>?,
	AutomaticSize: WideProperty<Enum.AutomaticSize | string>?,
	BackgroundColor: Property<BrickColor>?,
	BackgroundColor3: Property<Color3>?,
	BackgroundTransparency: Property<number>?,
	BlurRadius: Property<UDim>?,
	BorderColor: Property<BrickColor>?,
	BorderColor3: Property<Color3>?,
	BorderMode: WideProperty<Enum.BorderMode | string>?,
	BorderOffset: Property<UDim>?,
	BorderSizePixel: Property<number>?,
	BorderStrokePosition: WideProperty<Enum.BorderStrokePosition | string>?,
	BottomImage: Property<string>?,
	BottomImageContent: Property<Content>?,
	BottomLeftRadius: Property<UDim>?,
	BottomRightRadius: Property<UDim>?,
	BoundingBehavior: WideProperty<Enum.UIDragDetectorBoundingBehavior | string>?,
	BoundingUI: WideProperty<Instance?>?,
	Brightness: Property<number>?,
	CanvasPosition: Property<Vector2>?,
	CanvasSize: (Property<UDim2> | Property<Vector2>)?,
	Capabilities: Property<SecurityCapabilities>?,
	CellPadding: Property<UDim2>?,
	CellSize: Property<UDim2>?,
	Circular: Property<boolean>?,
	ClearTextOnFocus: Property<boolean>?,
	ClipToDeviceSafeArea: Property<boolean>?,
	ClipsDescendants: Property<boolean>?,
	Color: (Property<BrickColor> | Property<Color3> | Property<ColorSequence>)?,
	CornerRadius: Property<UDim>?,
	CurrentCamera: WideProperty<Instance?>?,
	CursorIcon: Property<string>?,
	CursorIconContent: Property<Content>?,
	CursorPosition: Property<number>?,
	DisplayOrder: Property<number>?,
	DistanceLowerLimit: Property<number>?,
	DistanceStep: Property<number>?,
	DistanceUpperLimit: Property<number>?,
	DominantAxis: WideProperty<Enum.DominantAxis | string>?,
	DragAxis: Property<Vector2>?,
	DragRelativity: WideProperty<Enum.UIDragDetectorDragRelativity | string>?,
	DragRotation: Property<number>?,
	DragSpace: WideProperty<Enum.UIDragDetectorDragSpace | string>?,
	DragStyle: (WideProperty<Enum.DragDetectorDragStyle | string> | WideProperty<Enum.UIDragDetectorDragStyle | string>)?,
	DragUDim2: Property<UDim2>?,
	Draggable: Property<boolean>?,
	EasingDirection: (WideProperty<Enum.EasingDirection | string> | WideProperty<Enum.PoseEasingDirection | string>)?,
	EasingStyle: (WideProperty<Enum.EasingStyle | string> | WideProperty<Enum.PoseEasingStyle | string>)?,
	ElasticBehavior: WideProperty<Enum.ElasticBehavior | string>?,
	EnableVideoAds: Property<boolean>?,
	Enabled: Property<boolean>?,
	ExtentsOffset: Property<Vector3>?,
	ExtentsOffsetWorldSpace: Property<Vector3>?,
	Face: (Property<number> | WideProperty<Enum.NormalId | string> | WideProperty<Enum.TerrainFace | string>)?,
	FallbackImage: Property<string>?,
	FallbackImageContent: Property<Content>?,
	FillDirection: WideProperty<Enum.FillDirection | string>?,
	FillDirectionMaxCells: Property<number>?,
	FillEmptySpaceColumns: Property<boolean>?,
	FillEmptySpaceRows: Property<boolean>?,
	FlexMode: WideProperty<Enum.UIFlexMode | string>?,
	Font: (Property<Font> | WideProperty<Enum.Font | string>)?,
	FontFace: Property<Font>?,
	FontSize: WideProperty<Enum.FontSize | string>?,
	GamepadInputEnabled: Property<boolean>?,
	GroupColor3: Property<Color3>?,
	GroupTransparency: Property<number>?,
	GrowRatio: Property<number>?,
	HorizontalAlignment: WideProperty<Enum.HorizontalAlignment | string>?,
	HorizontalFlex: WideProperty<Enum.UIFlexAlignment | string>?,
	HorizontalScrollBarInset: WideProperty<Enum.ScrollBarInset | string>?,
	HoverHapticEffect: WideProperty<Instance?>?,
	HoverImage: Property<string>?,
	HoverImageContent: Property<Content>?,
	IgnoreGuiInset: Property<boolean>?,
	Image: Property<string>?,
	ImageColor3: Property<Color3>?,
	ImageContent: Property<Content>?,
	ImageRectOffset: Property<Vector2>?,
	ImageRectSize: Property<Vector2>?,
	ImageTransparency: Property<number>?,
	InputAction: WideProperty<Instance?>?,
	InputSink: WideProperty<Enum.InputSink | string>?,
	Inset: Property<boolean>?,
	Interactable: Property<boolean>?,
	InternalVideoUsage: WideProperty<Enum.InternalVideoUsage | string>?,
	ItemLineAlignment: WideProperty<Enum.ItemLineAlignment | string>?,
	LayoutOrder: Property<number>?,
	LightColor: Property<Color3>?,
	LightDirection: Property<Vector3>?,
	LightInfluence: Property<number>?,
	LineHeight: Property<number>?,
	LineJoinMode: WideProperty<Enum.LineJoinMode | string>?,
	Localize: Property<boolean>?,
	Looped: Property<boolean>?,
	MajorAxis: WideProperty<Enum.TableMajorAxis | string>?,
	MaxDistance: Property<number>?,
	MaxDragAngle: Property<number>?,
	MaxDragTranslation: (Property<UDim2> | Property<Vector3>)?,
	MaxSize: Property<Vector2>?,
	MaxTextSize: Property<number>?,
	MaxVisibleGraphemes: Property<number>?,
	MaximumResolution: WideProperty<Enum.VideoSampleSize | string>?,
	MidImage: Property<string>?,
	MidImageContent: Property<Content>?,
	MinDragAngle: Property<number>?,
	MinDragTranslation: (Property<UDim2> | Property<Vector3>)?,
	MinSize: Property<Vector2>?,
	MinTextSize: Property<number>?,
	Modal: Property<boolean>?,
	Mode: (WideProperty<Enum.ApplyShadowMode | string> | WideProperty<Enum.OrientationAlignmentMode | string> | WideProperty<Enum.PositionAlignmentMode | string>)?,
	MultiLine: Property<boolean>?,
	Name: Property<string>?,
	NextSelectionDown: WideProperty<Instance?>?,
	NextSelectionLeft: WideProperty<Instance?>?,
	NextSelectionRight: WideProperty<Instance?>?,
	NextSelectionUp: WideProperty<Instance?>?,
	Offset: (Property<CFrame> | Property<UDim2> | Property<Vector2> | Property<Vector3> | Property<number>)?,
	OpenTypeFeatures: Property<string>?,
	Padding: (Property<UDim2> | Property<UDim>)?,
	PaddingBottom: Property<UDim>?,
	PaddingLeft: Property<UDim>?,
	PaddingRight: Property<UDim>?,
	PaddingTop: Property<UDim>?,
	Parent: WideProperty<Instance?>?,
	PixelsPerStud: Property<number>?,
	PlaceholderColor3: Property<Color3>?,
	PlaceholderText: Property<string>?,
	PlayerToHideFrom: WideProperty<Instance?>?,
	Playing: Property<boolean>?,
	Position: (Property<UDim2> | Property<Vector3>)?,
	PressHapticEffect: WideProperty<Instance?>?,
	PressedImage: Property<string>?,
	PressedImageContent: Property<Content>?,
	ReferenceUIInstance: WideProperty<Instance?>?,
	ResampleMode: WideProperty<Enum.ResamplerMode | string>?,
	ResetOnSpawn: Property<boolean>?,
	ResponseStyle: (WideProperty<Enum.DragDetectorResponseStyle | string> | WideProperty<Enum.UIDragDetectorResponseStyle | string>)?,
	RichText: Property<boolean>?,
	RollOffMaxDistance: Property<number>?,
	RollOffMinDistance: Property<number>?,
	RollOffMode: WideProperty<Enum.RollOffMode | string>?,
	RootLocalizationTable: WideProperty<Instance?>?,
	Rotation: (Property<NumberRange> | Property<Vector3> | Property<number>)?,
	SafeAreaCompatibility: WideProperty<Enum.SafeAreaCompatibility | string>?,
	Sandboxed: Property<boolean>?,
	Scale: (Property<Vector3> | Property<number>)?,
	ScaleType: WideProperty<Enum.ScaleType | string>?,
	ScreenInsets: WideProperty<Enum.ScreenInsets | string>?,
	ScrollBarImageColor3: Property<Color3>?,
	ScrollBarImageTransparency: Property<number>?,
	ScrollBarThickness: Property<number>?,
	ScrollWheelInputEnabled: Property<boolean>?,
	ScrollingDirection: WideProperty<Enum.ScrollingDirection | string>?,
	ScrollingEnabled: Property<boolean>?,
	Selectable: Property<boolean>?,
	Selected: Property<boolean>?,
	SelectionBehaviorDown: WideProperty<Enum.SelectionBehavior | string>?,
	SelectionBehaviorLeft: WideProperty<Enum.SelectionBehavior | string>?,
	SelectionBehaviorRight: WideProperty<Enum.SelectionBehavior | string>?,
	SelectionBehaviorUp: WideProperty<Enum.SelectionBehavior | string>?,
	SelectionGroup: Property<boolean>?,
	SelectionImageObject: WideProperty<Instance?>?,
	SelectionModeDragSpeed: Property<UDim2>?,
	SelectionModeRotateSpeed: Property<number>?,
	SelectionOrder: Property<number>?,
	SelectionStart: Property<number>?,
	ShowBehindParent: Property<boolean>?,
	ShowNativeInput: Property<boolean>?,
	ShrinkRatio: Property<number>?,
	Size: (Property<NumberSequence> | Property<UDim2> | Property<Vector2> | Property<Vector3> | Property<number>)?,
	SizeConstraint: WideProperty<Enum.SizeConstraint | string>?,
	SizeOffset: Property<Vector2>?,
	SizingMode: WideProperty<Enum.SurfaceGuiSizingMode | string>?,
	SliceCenter: Property<Rect>?,
	SliceScale: Property<number>?,
	SortOrder: WideProperty<Enum.SortOrder | string>?,
	Spread: (Property<UDim2> | Property<number>)?,
	StartCorner: WideProperty<Enum.StartCorner | string>?,
	StrokeSizingMode: WideProperty<Enum.StrokeSizingMode | string>?,
	StudsOffset: Property<Vector3>?,
	StudsOffsetWorldSpace: Property<Vector3>?,
	Style: (WideProperty<Enum.ButtonStyle | string> | WideProperty<Enum.FrameStyle | string> | WideProperty<Enum.HandlesStyle | string> | WideProperty<Enum.ProximityPromptStyle | string> | WideProperty<Enum.Style | string>)?,
	Target: WideProperty<Instance?>?,
	Text: Property<string>?,
	TextColor: Property<BrickColor>?,
	TextColor3: Property<Color3>?,
	TextDirection: WideProperty<Enum.TextDirection | string>?,
	TextEditable: Property<boolean>?,
	TextScaled: Property<boolean>?,
	TextSize: Property<number>?,
	TextStrokeColor3: Property<Color3>?,
	TextStrokeTransparency: Property<number>?,
	TextTransparency: Property<number>?,
	TextTruncate: WideProperty<Enum.TextTruncate | string>?,
	TextWrap: Property<boolean>?,
	TextWrapped: Property<boolean>?,
	TextXAlignment: WideProperty<Enum.TextXAlignment | string>?,
	TextYAlignment: WideProperty<Enum.TextYAlignment | string>?,
	Thickness: Property<number>?,
	TileMode: WideProperty<Enum.GradientTileMode | string>?,
	TileSize: Property<UDim2>?,
	TimePosition: Property<number>?,
	ToolPunchThroughDistance: Property<number>?,
	TopImage: Property<string>?,
	TopImageContent: Property<Content>?,
	TopLeftRadius: Property<UDim>?,
	TopRightRadius: Property<UDim>?,
	TouchInputEnabled: Property<boolean>?,
	Transparency: (Property<NumberSequence> | Property<number>)?,
	TweenTime: Property<number>?,
	Type: (WideProperty<Enum.GradientType | string> | WideProperty<Enum.HapticEffectType | string> | WideProperty<Enum.IKControlType | string> | WideProperty<Enum.InputActionType | string> | WideProperty<Enum.InputBindingType | string>)?,
	UIDragSpeedAxisMapping: WideProperty<Enum.UIDragSpeedAxisMapping | string>?,
	UseDefaultFont: Property<boolean>?,
	VerticalAlignment: WideProperty<Enum.VerticalAlignment | string>?,
	VerticalFlex: WideProperty<Enum.UIFlexAlignment | string>?,
	VerticalScrollBarInset: WideProperty<Enum.ScrollBarInset | string>?,
	VerticalScrollBarPosition: WideProperty<Enum.VerticalScrollBarPosition | string>?,
	Video: Property<string>?,
	VideoColor3: Property<Color3>?,
	VideoContent: Property<Content>?,
	VideoRectOffset: Property<Vector2>?,
	VideoRectSize: Property<Vector2>?,
	VideoTransparency: Property<number>?,
	Visible: Property<boolean>?,
	Volume: Property<number>?,
	Wraps: Property<boolean>?,
	ZIndex: Property<number>?,
	ZIndexBehavior: WideProperty<Enum.ZIndexBehavior | string>?,
	ZOffset: Property<number>?,
	onAbsoluteCanvasSizeChanged: ((value: Vector2) -> ())?,
	onAbsoluteCellCountChanged: ((value: Vector2) -> ())?,
	onAbsoluteCellSizeChanged: ((value: Vector2) -> ())?,
	onAbsoluteContentSizeChanged: ((value: Vector2) -> ())?,
	onAbsolutePositionChanged: ((value: Vector2) -> ())?,
	onAbsoluteRotationChanged: ((value: number) -> ())?,
	onAbsoluteSizeChanged: ((value: Vector2) -> ())?,
	onAbsoluteWindowSizeChanged: ((value: Vector2) -> ())?,
	onActivated: ((inputObject: InputObject, clickCount: number) -> ())?,
	onActivatedCursorIconChanged: ((value: string) -> ())?,
	onActivatedCursorIconContentChanged: ((value: Content) -> ())?,
	onActiveChanged: ((value: boolean) -> ())?,
	onAdShapeChanged: ((value: Enum.AdShape) -> ())?,
	onAdorneeChanged: ((value: any) -> ())?,
	onAlwaysOnTopChanged: ((value: boolean) -> ())?,
	onAmbientChanged: ((value: Color3) -> ())?,
	onAncestryChanged: ((child: Instance, parent: Instance?) -> ())?,
	onAnchorPointChanged: ((value: Vector2) -> ())?,
	onAnimatedChanged: ((value: boolean) -> ())?,
	onApplyStrokeModeChanged: ((value: Enum.ApplyStrokeMode) -> ())?,
	onArchivableChanged: ((value: boolean) -> ())?,
	onAspectRatioChanged: ((value: number) -> ())?,
	onAspectTypeChanged: ((value: Enum.AspectType) -> ())?,
	onAttributeChanged: ((attribute: string) -> ())?,
	onAutoButtonColorChanged: ((value: boolean) -> ())?,
	onAutoLocalizeChanged: ((value: boolean) -> ())?,
	onAutomaticCanvasSizeChanged: ((value: Enum.AutomaticSize) -> ())?,
	onAutomaticSizeChanged: ((value: Enum.AutomaticSize) -> ())?,
	onBackgroundColor3Changed: ((value: Color3) -> ())?,
	onBackgroundColorChanged: ((value: BrickColor) -> ())?,
	onBackgroundTransparencyChanged: ((value: number) -> ())?,
	onBlurRadiusChanged: ((value: UDim) -> ())?,
	onBorderColor3Changed: ((value: Color3) -> ())?,
	onBorderColorChanged: ((value: BrickColor) -> ())?,
	onBorderModeChanged: ((value: Enum.BorderMode) -> ())?,
	onBorderOffsetChanged: ((value: UDim) -> ())?,
	onBorderSizePixelChanged: ((value: number) -> ())?,
	onBorderStrokePositionChanged: ((value: Enum.BorderStrokePosition) -> ())?,
	onBottomImageChanged: ((value: string) -> ())?,
	onBottomImageContentChanged: ((value: Content) -> ())?,
	onBottomLeftRadiusChanged: ((value: UDim) -> ())?,
	onBottomRightRadiusChanged: ((value: UDim) -> ())?,
	onBoundingBehaviorChanged: ((value: Enum.UIDragDetectorBoundingBehavior) -> ())?,
	onBoundingUIChanged: ((value: GuiBase2d?) -> ())?,
	onBrightnessChanged: ((value: number) -> ())?,
	onCanvasPositionChanged: ((value: Vector2) -> ())?,
	onCanvasSizeChanged: ((value: any) -> ())?,
	onCapabilitiesChanged: ((value: SecurityCapabilities) -> ())?,
	onCellPaddingChanged: ((value: UDim2) -> ())?,
	onCellSizeChanged: ((value: UDim2) -> ())?,
	onChanged: ((property: string) -> ())?,
	onChildAdded: ((child: Instance) -> ())?,
	onChildRemoved: ((child: Instance) -> ())?,
	onCircularChanged: ((value: boolean) -> ())?,
	onClassNameChanged: ((value: string) -> ())?,
	onClearTextOnFocusChanged: ((value: boolean) -> ())?,
	onClipToDeviceSafeAreaChanged: ((value: boolean) -> ())?,
	onClipsDescendantsChanged: ((value: boolean) -> ())?,
	onColorChanged: ((value: any) -> ())?,
	onContentTextChanged: ((value: string) -> ())?,
	onCornerRadiusChanged: ((value: UDim) -> ())?,
	onCurrentCameraChanged: ((value: Camera?) -> ())?,
	onCurrentDistanceChanged: ((value: number) -> ())?,
	onCurrentPageChanged: ((value: GuiObject?) -> ())?,
	onCursorIconChanged: ((value: string) -> ())?,
	onCursorIconContentChanged: ((value: Content) -> ())?,
	onCursorPositionChanged: ((value: number) -> ())?,
	onDescendantAdded: ((descendant: Instance) -> ())?,
	onDescendantRemoving: ((descendant: Instance) -> ())?,
	onDestroying: (() -> ())?,
	onDidLoop: ((video: string) -> ())?,
	onDisplayOrderChanged: ((value: number) -> ())?,
	onDistanceLowerLimitChanged: ((value: number) -> ())?,
	onDistanceStepChanged: ((value: number) -> ())?,
	onDistanceUpperLimitChanged: ((value: number) -> ())?,
	onDominantAxisChanged: ((value: Enum.DominantAxis) -> ())?,
	onDragAxisChanged: ((value: Vector2) -> ())?,
	onDragBegin: ((initialPosition: UDim2) -> ())?,
	onDragContinue: ((inputPosition: Vector2) -> ())?,
	onDragEnd: ((inputPosition: Vector2) -> ())?,
	onDragRelativityChanged: ((value: Enum.UIDragDetectorDragRelativity) -> ())?,
	onDragRotationChanged: ((value: number) -> ())?,
	onDragSpaceChanged: ((value: Enum.UIDragDetectorDragSpace) -> ())?,
	onDragStart: ((inputPosition: Vector2) -> ())?,
	onDragStopped: ((x: number, y: number) -> ())?,
	onDragStyleChanged: ((value: Enum.UIDragDetectorDragStyle) -> ())?,
	onDragUDim2Changed: ((value: UDim2) -> ())?,
	onDraggableChanged: ((value: boolean) -> ())?,
	onEasingDirectionChanged: ((value: Enum.EasingDirection) -> ())?,
	onEasingStyleChanged: ((value: Enum.EasingStyle) -> ())?,
	onElasticBehaviorChanged: ((value: Enum.ElasticBehavior) -> ())?,
	onEnableVideoAdsChanged: ((value: boolean) -> ())?,
	onEnabledChanged: ((value: boolean) -> ())?,
	onEnded: ((video: string) -> ())?,
	onExtentsOffsetChanged: ((value: Vector3) -> ())?,
	onExtentsOffsetWorldSpaceChanged: ((value: Vector3) -> ())?,
	onFaceChanged: ((value: Enum.NormalId) -> ())?,
	onFallbackImageChanged: ((value: string) -> ())?,
	onFallbackImageContentChanged: ((value: Content) -> ())?,
	onFillDirectionChanged: ((value: Enum.FillDirection) -> ())?,
	onFillDirectionMaxCellsChanged: ((value: number) -> ())?,
	onFillEmptySpaceColumnsChanged: ((value: boolean) -> ())?,
	onFillEmptySpaceRowsChanged: ((value: boolean) -> ())?,
	onFlexModeChanged: ((value: Enum.UIFlexMode) -> ())?,
	onFocusLost: ((enterPressed: boolean, inputThatCausedFocusLoss: InputObject) -> ())?,
	onFocused: (() -> ())?,
	onFontChanged: ((value: Enum.Font) -> ())?,
	onFontFaceChanged: ((value: Font) -> ())?,
	onFontSizeChanged: ((value: Enum.FontSize) -> ())?,
	onGamepadInputEnabledChanged: ((value: boolean) -> ())?,
	onGroupColor3Changed: ((value: Color3) -> ())?,
	onGroupTransparencyChanged: ((value: number) -> ())?,
	onGrowRatioChanged: ((value: number) -> ())?,
	onGuiStateChanged: ((value: Enum.GuiState) -> ())?,
	onHorizontalAlignmentChanged: ((value: Enum.HorizontalAlignment) -> ())?,
	onHorizontalFlexChanged: ((value: Enum.UIFlexAlignment) -> ())?,
	onHorizontalScrollBarInsetChanged: ((value: Enum.ScrollBarInset) -> ())?,
	onHoverHapticEffectChanged: ((value: HapticEffect?) -> ())?,
	onHoverImageChanged: ((value: string) -> ())?,
	onHoverImageContentChanged: ((value: Content) -> ())?,
	onIgnoreGuiInsetChanged: ((value: boolean) -> ())?,
	onImageChanged: ((value: string) -> ())?,
	onImageColor3Changed: ((value: Color3) -> ())?,
	onImageContentChanged: ((value: Content) -> ())?,
	onImageRectOffsetChanged: ((value: Vector2) -> ())?,
	onImageRectSizeChanged: ((value: Vector2) -> ())?,
	onImageTransparencyChanged: ((value: number) -> ())?,
	onInputActionChanged: ((value: InputAction?) -> ())?,
	onInputBegan: ((input: InputObject) -> ())?,
	onInputChanged: ((input: InputObject) -> ())?,
	onInputEnded: ((input: InputObject) -> ())?,
	onInputSinkChanged: ((value: Enum.InputSink) -> ())?,
	onInsetChanged: ((value: boolean) -> ())?,
	onInteractableChanged: ((value: boolean) -> ())?,
	onInternalVideoUsageChanged: ((value: Enum.InternalVideoUsage) -> ())?,
	onIsLoadedChanged: ((value: boolean) -> ())?,
	onItemLineAlignmentChanged: ((value: Enum.ItemLineAlignment) -> ())?,
	onLayoutOrderChanged: ((value: number) -> ())?,
	onLightColorChanged: ((value: Color3) -> ())?,
	onLightDirectionChanged: ((value: Vector3) -> ())?,
	onLightInfluenceChanged: ((value: number) -> ())?,
	onLineHeightChanged: ((value: number) -> ())?,
	onLineJoinModeChanged: ((value: Enum.LineJoinMode) -> ())?,
	onLoaded: ((video: string) -> ())?,
	onLocalizeChanged: ((value: boolean) -> ())?,
	onLocalizedTextChanged: ((value: string) -> ())?,
	onLoopedChanged: ((value: boolean) -> ())?,
	onMajorAxisChanged: ((value: Enum.TableMajorAxis) -> ())?,
	onMaxDistanceChanged: ((value: number) -> ())?,
	onMaxDragAngleChanged: ((value: number) -> ())?,
	onMaxDragTranslationChanged: ((value: UDim2) -> ())?,
	onMaxSizeChanged: ((value: Vector2) -> ())?,
	onMaxTextSizeChanged: ((value: number) -> ())?,
	onMaxVisibleGraphemesChanged: ((value: number) -> ())?,
	onMaximumResolutionChanged: ((value: Enum.VideoSampleSize) -> ())?,
	onMidImageChanged: ((value: string) -> ())?,
	onMidImageContentChanged: ((value: Content) -> ())?,
	onMinDragAngleChanged: ((value: number) -> ())?,
	onMinDragTranslationChanged: ((value: UDim2) -> ())?,
	onMinSizeChanged: ((value: Vector2) -> ())?,
	onMinTextSizeChanged: ((value: number) -> ())?,
	onModalChanged: ((value: boolean) -> ())?,
	onModeChanged: ((value: Enum.ApplyShadowMode) -> ())?,
	onMouseButton1Click: (() -> ())?,
	onMouseButton1Down: ((x: number, y: number) -> ())?,
	onMouseButton1Up: ((x: number, y: number) -> ())?,
	onMouseButton2Click: (() -> ())?,
	onMouseButton2Down: ((x: number, y: number) -> ())?,
	onMouseButton2Up: ((x: number, y: number) -> ())?,
	onMouseEnter: ((x: number, y: number) -> ())?,
	onMouseLeave: ((x: number, y: number) -> ())?,
	onMouseMoved: ((x: number, y: number) -> ())?,
	onMouseWheelBackward: ((x: number, y: number) -> ())?,
	onMouseWheelForward: ((x: number, y: number) -> ())?,
	onMultiLineChanged: ((value: boolean) -> ())?,
	onNameChanged: ((value: string) -> ())?,
	onNextSelectionDownChanged: ((value: GuiObject?) -> ())?,
	onNextSelectionLeftChanged: ((value: GuiObject?) -> ())?,
	onNextSelectionRightChanged: ((value: GuiObject?) -> ())?,
	onNextSelectionUpChanged: ((value: GuiObject?) -> ())?,
	onOffsetChanged: ((value: any) -> ())?,
	onOpenTypeFeaturesChanged: ((value: string) -> ())?,
	onOpenTypeFeaturesErrorChanged: ((value: string) -> ())?,
	onPaddingBottomChanged: ((value: UDim) -> ())?,
	onPaddingChanged: ((value: any) -> ())?,
	onPaddingLeftChanged: ((value: UDim) -> ())?,
	onPaddingRightChanged: ((value: UDim) -> ())?,
	onPaddingTopChanged: ((value: UDim) -> ())?,
	onPageEnter: ((page: GuiObject) -> ())?,
	onPageLeave: ((page: GuiObject) -> ())?,
	onParentChanged: ((value: Instance?) -> ())?,
	onPaused: ((video: string) -> ())?,
	onPixelsPerStudChanged: ((value: number) -> ())?,
	onPlaceholderColor3Changed: ((value: Color3) -> ())?,
	onPlaceholderTextChanged: ((value: string) -> ())?,
	onPlayed: ((video: string) -> ())?,
	onPlayerToHideFromChanged: ((value: Player?) -> ())?,
	onPlayingChanged: ((value: boolean) -> ())?,
	onPositionChanged: ((value: UDim2) -> ())?,
	onPressHapticEffectChanged: ((value: HapticEffect?) -> ())?,
	onPressedImageChanged: ((value: string) -> ())?,
	onPressedImageContentChanged: ((value: Content) -> ())?,
	onReferenceUIInstanceChanged: ((value: GuiObject?) -> ())?,
	onResampleModeChanged: ((value: Enum.ResamplerMode) -> ())?,
	onResetOnSpawnChanged: ((value: boolean) -> ())?,
	onResolutionChanged: ((value: Vector2) -> ())?,
	onResolvedImageContentChanged: ((value: Content) -> ())?,
	onResolvedTextChanged: ((value: string) -> ())?,
	onResponseStyleChanged: ((value: Enum.UIDragDetectorResponseStyle) -> ())?,
	onReturnPressedFromOnScreenKeyboard: (() -> ())?,
	onRichTextChanged: ((value: boolean) -> ())?,
	onRollOffMaxDistanceChanged: ((value: number) -> ())?,
	onRollOffMinDistanceChanged: ((value: number) -> ())?,
	onRollOffModeChanged: ((value: Enum.RollOffMode) -> ())?,
	onRootLocalizationTableChanged: ((value: LocalizationTable?) -> ())?,
	onRotationChanged: ((value: number) -> ())?,
	onSafeAreaCompatibilityChanged: ((value: Enum.SafeAreaCompatibility) -> ())?,
	onSandboxedChanged: ((value: boolean) -> ())?,
	onScaleChanged: ((value: number) -> ())?,
	onScaleTypeChanged: ((value: Enum.ScaleType) -> ())?,
	onScreenInsetsChanged: ((value: Enum.ScreenInsets) -> ())?,
	onScrollBarImageColor3Changed: ((value: Color3) -> ())?,
	onScrollBarImageTransparencyChanged: ((value: number) -> ())?,
	onScrollBarThicknessChanged: ((value: number) -> ())?,
	onScrollWheelInputEnabledChanged: ((value: boolean) -> ())?,
	onScrollingDirectionChanged: ((value: Enum.ScrollingDirection) -> ())?,
	onScrollingEnabledChanged: ((value: boolean) -> ())?,
	onSecondaryActivated: ((inputObject: InputObject) -> ())?,
	onSelectableChanged: ((value: boolean) -> ())?,
	onSelectedChanged: ((value: boolean) -> ())?,
	onSelectionBehaviorDownChanged: ((value: Enum.SelectionBehavior) -> ())?,
	onSelectionBehaviorLeftChanged: ((value: Enum.SelectionBehavior) -> ())?,
	onSelectionBehaviorRightChanged: ((value: Enum.SelectionBehavior) -> ())?,
	onSelectionBehaviorUpChanged: ((value: Enum.SelectionBehavior) -> ())?,
	onSelectionChanged: ((amISelected: boolean, previousSelection: GuiObject, newSelection: GuiObject) -> ())?,
	onSelectionGained: (() -> ())?,
	onSelectionGroupChanged: ((value: boolean) -> ())?,
	onSelectionImageObjectChanged: ((value: GuiObject?) -> ())?,
	onSelectionLost: (() -> ())?,
	onSelectionModeDragSpeedChanged: ((value: UDim2) -> ())?,
	onSelectionModeRotateSpeedChanged: ((value: number) -> ())?,
	onSelectionOrderChanged: ((value: number) -> ())?,
	onSelectionStartChanged: ((value: number) -> ())?,
	onShowBehindParentChanged: ((value: boolean) -> ())?,
	onShowNativeInputChanged: ((value: boolean) -> ())?,
	onShrinkRatioChanged: ((value: number) -> ())?,
	onSizeChanged: ((value: UDim2) -> ())?,
	onSizeConstraintChanged: ((value: Enum.SizeConstraint) -> ())?,
	onSizeOffsetChanged: ((value: Vector2) -> ())?,
	onSizingModeChanged: ((value: Enum.SurfaceGuiSizingMode) -> ())?,
	onSliceCenterChanged: ((value: Rect) -> ())?,
	onSliceScaleChanged: ((value: number) -> ())?,
	onSortOrderChanged: ((value: Enum.SortOrder) -> ())?,
	onSpreadChanged: ((value: UDim2) -> ())?,
	onStartCornerChanged: ((value: Enum.StartCorner) -> ())?,
	onStatusChanged: ((value: Enum.AdUnitStatus) -> ())?,
	onStopped: ((page: GuiObject) -> ())?,
	onStrokeSizingModeChanged: ((value: Enum.StrokeSizingMode) -> ())?,
	onStudsOffsetChanged: ((value: Vector3) -> ())?,
	onStudsOffsetWorldSpaceChanged: ((value: Vector3) -> ())?,
	onStyleChanged: ((value: any) -> ())?,
	onStyledPropertiesChanged: (() -> ())?,
	onTargetChanged: ((value: TextChannel?) -> ())?,
	onTextBoundsChanged: ((value: Vector2) -> ())?,
	onTextChanged: ((value: string) -> ())?,
	onTextColor3Changed: ((value: Color3) -> ())?,
	onTextColorChanged: ((value: BrickColor) -> ())?,
	onTextDirectionChanged: ((value: Enum.TextDirection) -> ())?,
	onTextEditableChanged: ((value: boolean) -> ())?,
	onTextFitsChanged: ((value: boolean) -> ())?,
	onTextScaledChanged: ((value: boolean) -> ())?,
	onTextSizeChanged: ((value: number) -> ())?,
	onTextStrokeColor3Changed: ((value: Color3) -> ())?,
	onTextStrokeTransparencyChanged: ((value: number) -> ())?,
	onTextTransparencyChanged: ((value: number) -> ())?,
	onTextTruncateChanged: ((value: Enum.TextTruncate) -> ())?,
	onTextWrapChanged: ((value: boolean) -> ())?,
	onTextWrappedChanged: ((value: boolean) -> ())?,
	onTextXAlignmentChanged: ((value: Enum.TextXAlignment) -> ())?,
	onTextYAlignmentChanged: ((value: Enum.TextYAlignment) -> ())?,
	onThicknessChanged: ((value: number) -> ())?,
	onTileModeChanged: ((value: Enum.GradientTileMode) -> ())?,
	onTileSizeChanged: ((value: UDim2) -> ())?,
	onTimeLengthChanged: ((value: number) -> ())?,
	onTimePositionChanged: ((value: number) -> ())?,
	onToolPunchThroughDistanceChanged: ((value: number) -> ())?,
	onTopImageChanged: ((value: string) -> ())?,
	onTopImageContentChanged: ((value: Content) -> ())?,
	onTopLeftRadiusChanged: ((value: UDim) -> ())?,
	onTopRightRadiusChanged: ((value: UDim) -> ())?,
	onTouchInputEnabledChanged: ((value: boolean) -> ())?,
	onTouchLongPress: ((touchPositions: { Vector2 }, state: Enum.UserInputState) -> ())?,
	onTouchPan: ((touchPositions: { Vector2 }, totalTranslation: Vector2, velocity: Vector2, state: Enum.UserInputState) -> ())?,
	onTouchPinch: ((touchPositions: { Vector2 }, scale: number, velocity: number, state: Enum.UserInputState) -> ())?,
	onTouchRotate: ((touchPositions: { Vector2 }, rotation: number, velocity: number, state: Enum.UserInputState) -> ())?,
	onTouchSwipe: ((swipeDirection: Enum.SwipeDirection, numberOfTouches: number) -> ())?,
	onTouchTap: ((touchPositions: { Vector2 }) -> ())?,
	onTransparencyChanged: ((value: any) -> ())?,
	onTweenTimeChanged: ((value: number) -> ())?,
	onTypeChanged: ((value: Enum.GradientType) -> ())?,
	onUIDragSpeedAxisMappingChanged: ((value: Enum.UIDragSpeedAxisMapping) -> ())?,
	onUseDefaultFontChanged: ((value: boolean) -> ())?,
	onVerticalAlignmentChanged: ((value: Enum.VerticalAlignment) -> ())?,
	onVerticalFlexChanged: ((value: Enum.UIFlexAlignment) -> ())?,
	onVerticalScrollBarInsetChanged: ((value: Enum.ScrollBarInset) -> ())?,
	onVerticalScrollBarPositionChanged: ((value: Enum.VerticalScrollBarPosition) -> ())?,
	onVideoChanged: ((value: string) -> ())?,
	onVideoColor3Changed: ((value: Color3) -> ())?,
	onVideoContentChanged: ((value: Content) -> ())?,
	onVideoRectOffsetChanged: ((value: Vector2) -> ())?,
	onVideoRectSizeChanged: ((value: Vector2) -> ())?,
	onVideoTransparencyChanged: ((value: number) -> ())?,
	onVisibleChanged: ((value: boolean) -> ())?,
	onVolumeChanged: ((value: number) -> ())?,
	onWiringChanged: ((connected: boolean, pin: string, wire: Wire, instance: Instance) -> ())?,
	onWrapsChanged: ((value: boolean) -> ())?,
	onZIndexBehaviorChanged: ((value: Enum.ZIndexBehavior) -> ())?,
	onZIndexChanged: ((value: number) -> ())?,
	onZOffsetChanged: ((value: number) -> ())?,
}

--- What `create` accepts for an Instance of class `T`: all of `Props` but `named`.
export type CreateProps = Props

--- A value that follows its source late.
export type Delayed<T> = {
	--- Returns the value, and makes the running effect or computed depend on it.
	get: (self: {}) -> T,
	--- Returns the value without depending on it.
	peek: (self: {}) -> T,
	--- Calls `listener` on each later change, until it is disposed or the current owner ends.
	subscribe: (self: {}, listener: (value: T, previous: T) -> ()) -> Dispose,
	--- Derives a lazy, cached value from this one.
	map: <Result>(self: {}, transform: (value: T) -> Result) -> Mapped<Result>,
	--- Stops following, and drops a change that is waiting. The value stays as it is.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- An event that can be heard but not fired. An `RBXScriptSignal` and an `@rbxts/signal` both fit.
export type Listenable<Args... = ()> = {
	Connect: (self: {}, callback: (Args...) -> ()) -> RBXScriptConnection,
	Once: (self: {}, callback: (Args...) -> ()) -> RBXScriptConnection,
	Wait: (self: {}) -> Args...,
}

--- The ways for a dialog to end without an answer.
export type Unanswered = "dismissed" | "timedOut" | "left" | "dropped" | "replaced" | "cancelled"

--- How a dialog ended.
export type Outcome<Choice = string> = {
	status: "answered",
	choice: Choice,
} | {
	status: Unanswered,
	choice: nil,
}

--- A notice or a question, with its defaults filled in.
export type DialogContent<Data = any> = {
	--- At most 1,000 characters.
	text: string,
	--- At most 100 characters.
	title: string?,
	--- An image's asset id, as `"123"` or `"rbxassetid://123"`, or a name that the view knows.
	thumbnail: string?,
	--- Seconds for which it is visible, not counting the Roblox menu. Default 4, or none with choices or pages.
	duration: number,
	--- A higher one is shown sooner. Default 0.
	priority: number,
	--- A later dialog with the same key takes this one's place. A notice is updated in place: it keeps its turn, its
	--- duration starts again, and either handle dismisses it. A question or a conversation leaves as `"replaced"`, so that
	--- an answer to the old wording cannot count for the new. So does a notice whose `dismissible` changes.
	key: string?,
	--- Whether `text` and `title` are markup. Default false.
	richText: boolean,
	--- Whether the built-in views let the player close it, with a button or a gamepad's B. Default false.
	dismissible: boolean?,
	--- For a view of your own. The two ends' types for it are not checked against each other, so share one.
	---
	--- The server throws for what would not arrive as it is: a function, a metatable, a cycle, an array with holes, a key
	--- that is not a string, an Instance in server storage or outside the game, or more than 2,000 values, 32,000 bytes of
	--- text or 16 levels. An Instance that the client does not have arrives as `nil`. Under streaming that can be any
	--- part or model in Workspace that is not in a `Persistent` model, so those warn: send a name or a position instead.
	data: Data?,
	--- Empty for a notice.
	choices: { string },
	--- Only a conversation has them. Its `text` is then the page that it is on.
	pages: { string }?,
}

--- What `show` takes.
export type Notice<Data = any> = {
	--- At most 1,000 characters.
	text: string?,
	--- At most 100 characters.
	title: string?,
	--- An image's asset id, as `"123"` or `"rbxassetid://123"`, or a name that the view knows.
	thumbnail: string?,
	--- Seconds for which it is visible, not counting the Roblox menu. Default 4, or none with choices or pages.
	duration: number?,
	--- Seconds from the call until it ends, whatever the client does. Default: no limit.
	timeout: number?,
	--- A higher one is shown sooner. Default 0.
	priority: number?,
	--- A later dialog with the same key takes this one's place. A notice is updated in place: it keeps its turn, its
	--- duration starts again, and either handle dismisses it. A question or a conversation leaves as `"replaced"`, so that
	--- an answer to the old wording cannot count for the new. So does a notice whose `dismissible` changes.
	key: string?,
	--- Whether `text` and `title` are markup. Default false.
	richText: boolean?,
	--- Whether the built-in views let the player close it, with a button or a gamepad's B. Default false.
	dismissible: boolean?,
	--- For a view of your own. The two ends' types for it are not checked against each other, so share one.
	---
	--- The server throws for what would not arrive as it is: a function, a metatable, a cycle, an array with holes, a key
	--- that is not a string, an Instance in server storage or outside the game, or more than 2,000 values, 32,000 bytes of
	--- text or 16 levels. An Instance that the client does not have arrives as `nil`. Under streaming that can be any
	--- part or model in Workspace that is not in a `Persistent` model, so those warn: send a name or a position instead.
	data: Data?,
	--- Texts to show one after another, in place of `text`.
	pages: { string }?,
}

--- A result that comes later. `:expect()` waits for it.
export type Promise<T> = {
	andThen: (self: {}, onResolved: (value: T) -> ...any, onRejected: ((reason: any) -> ...any)?) -> any,
	andThenCall: (self: {}, callback: (...any) -> ...any, ...any) -> any,
	andThenReturn: (self: {}, ...any) -> any,
	await: (self: {}) -> (boolean, T),
	awaitStatus: (self: {}) -> (string, T),
	cancel: (self: {}) -> (),
	catch: (self: {}, onRejected: (reason: any) -> ...any) -> any,
	expect: (self: {}) -> T,
	finally: (self: {}, onSettled: (status: string) -> ...any) -> any,
	finallyCall: (self: {}, callback: (...any) -> ...any, ...any) -> any,
	finallyReturn: (self: {}, ...any) -> any,
	getStatus: (self: {}) -> string,
	now: (self: {}, rejection: any) -> Promise<T>,
	tap: (self: {}, onResolved: (value: T) -> ...any) -> Promise<T>,
	timeout: (self: {}, seconds: number, rejection: any) -> Promise<T>,
}

--- What `show` returns for one player.
export type PlayerNoticeHandle = {
	--- Closes the notice wherever it is still open, also after an update through its key.
	dismiss: (self: {}) -> (),
	--- Resolves once the notice has closed, after any updates through its key. It never rejects, and cancelling it closes nothing.
	closed: Promise<{
		status: Unanswered,
	}>,
}

--- What `show` takes.
export type ReadNotice<Data = any> = {
	--- At most 1,000 characters.
	read text: string?,
	--- At most 100 characters.
	read title: string?,
	--- An image's asset id, as `"123"` or `"rbxassetid://123"`, or a name that the view knows.
	read thumbnail: string?,
	--- Seconds for which it is visible, not counting the Roblox menu. Default 4, or none with choices or pages.
	read duration: number?,
	--- Seconds from the call until it ends, whatever the client does. Default: no limit.
	read timeout: number?,
	--- A higher one is shown sooner. Default 0.
	read priority: number?,
	--- A later dialog with the same key takes this one's place. A notice is updated in place: it keeps its turn, its
	--- duration starts again, and either handle dismisses it. A question or a conversation leaves as `"replaced"`, so that
	--- an answer to the old wording cannot count for the new. So does a notice whose `dismissible` changes.
	read key: string?,
	--- Whether `text` and `title` are markup. Default false.
	read richText: boolean?,
	--- Whether the built-in views let the player close it, with a button or a gamepad's B. Default false.
	read dismissible: boolean?,
	--- For a view of your own. The two ends' types for it are not checked against each other, so share one.
	---
	--- The server throws for what would not arrive as it is: a function, a metatable, a cycle, an array with holes, a key
	--- that is not a string, an Instance in server storage or outside the game, or more than 2,000 values, 32,000 bytes of
	--- text or 16 levels. An Instance that the client does not have arrives as `nil`. Under streaming that can be any
	--- part or model in Workspace that is not in a `Persistent` model, so those warn: send a name or a position instead.
	read data: Data?,
	--- Texts to show one after another, in place of `text`.
	read pages: { string }?,
}

--- What `ask` takes.
export type Question<Choice = string, Data = any> = {
	--- At most 1,000 characters.
	text: string?,
	--- At most 100 characters.
	title: string?,
	--- An image's asset id, as `"123"` or `"rbxassetid://123"`, or a name that the view knows.
	thumbnail: string?,
	--- Seconds for which it is visible, not counting the Roblox menu. Default 4, or none with choices or pages.
	duration: number?,
	--- Seconds from the call until the question ends unanswered, whatever the client does. Default 60.
	timeout: number?,
	--- A higher one is shown sooner. Default 0.
	priority: number?,
	--- A later dialog with the same key takes this one's place. A notice is updated in place: it keeps its turn, its
	--- duration starts again, and either handle dismisses it. A question or a conversation leaves as `"replaced"`, so that
	--- an answer to the old wording cannot count for the new. So does a notice whose `dismissible` changes.
	key: string?,
	--- Whether `text` and `title` are markup. Default false.
	richText: boolean?,
	--- Whether the built-in views let the player close it, with a button or a gamepad's B. Default false.
	dismissible: boolean?,
	--- For a view of your own. The two ends' types for it are not checked against each other, so share one.
	---
	--- The server throws for what would not arrive as it is: a function, a metatable, a cycle, an array with holes, a key
	--- that is not a string, an Instance in server storage or outside the game, or more than 2,000 values, 32,000 bytes of
	--- text or 16 levels. An Instance that the client does not have arrives as `nil`. Under streaming that can be any
	--- part or model in Workspace that is not in a `Persistent` model, so those warn: send a name or a position instead.
	data: Data?,
	--- From 1 to 12 different labels, of at most 50 characters.
	choices: { Choice },
	--- Texts to show one after another, in place of `text`.
	pages: { string }?,
}

--- What `ask` takes.
export type ReadQuestion<Choice = string, Data = any> = {
	--- At most 1,000 characters.
	read text: string?,
	--- At most 100 characters.
	read title: string?,
	--- An image's asset id, as `"123"` or `"rbxassetid://123"`, or a name that the view knows.
	read thumbnail: string?,
	--- Seconds for which it is visible, not counting the Roblox menu. Default 4, or none with choices or pages.
	read duration: number?,
	--- Seconds from the call until the question ends unanswered, whatever the client does. Default 60.
	read timeout: number?,
	--- A higher one is shown sooner. Default 0.
	read priority: number?,
	--- A later dialog with the same key takes this one's place. A notice is updated in place: it keeps its turn, its
	--- duration starts again, and either handle dismisses it. A question or a conversation leaves as `"replaced"`, so that
	--- an answer to the old wording cannot count for the new. So does a notice whose `dismissible` changes.
	read key: string?,
	--- Whether `text` and `title` are markup. Default false.
	read richText: boolean?,
	--- Whether the built-in views let the player close it, with a button or a gamepad's B. Default false.
	read dismissible: boolean?,
	--- For a view of your own. The two ends' types for it are not checked against each other, so share one.
	---
	--- The server throws for what would not arrive as it is: a function, a metatable, a cycle, an array with holes, a key
	--- that is not a string, an Instance in server storage or outside the game, or more than 2,000 values, 32,000 bytes of
	--- text or 16 levels. An Instance that the client does not have arrives as `nil`. Under streaming that can be any
	--- part or model in Workspace that is not in a `Persistent` model, so those warn: send a name or a position instead.
	read data: Data?,
	--- From 1 to 12 different labels, of at most 50 characters.
	read choices: { Choice },
	--- Texts to show one after another, in place of `text`.
	read pages: { string }?,
}

--- A client's end of a channel.
export type DialogClient<Data = any> = {
	--- The dialog whose turn it is, from when its view starts until it closes. Of several, the first.
	current: Readable<Dialog<Data>?>,
	--- All the dialogs whose turn it is, in the order in which they came on screen.
	showing: Readable<{ Dialog<Data> }>,
	--- The dialogs that wait, next first.
	queue: Readable<{ Dialog<Data> }>,
	--- Fires when a dialog has become visible.
	shown: Listenable<(Dialog<Data>)>,
	--- Fires when a dialog ends, also one that was still waiting.
	closed: Listenable<(Dialog<Data>, Outcome<>)>,
	--- Fires for each local dialog that a full queue had no room for.
	dropped: Listenable<(DialogContent<Data>)>,
	--- Shows a local notice, in the same queue as the server's.
	show: (self: {}, notice: Notice<Data>) -> PlayerNoticeHandle,
	--- Shows a local notice, in the same queue as the server's.
	read show: (self: {}, notice: ReadNotice<Data>) -> PlayerNoticeHandle,
	--- Asks a local question, which the server never hears of.
	ask: (self: {}, question: Question<string, Data>) -> Promise<Outcome<string>>,
	--- Asks a local question, which the server never hears of.
	read ask: (self: {}, question: ReadQuestion<string, Data>) -> Promise<Outcome<string>>,
	--- Clears the screen and cancels local dialogs. The server keeps its own for the channel's next client.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- Whom a notice is for. `"everyone"` is each player who is on the server now.
export type Target = Player | { Player } | "everyone"

--- The server's end of a channel.
export type DialogServer<Data = any> = {
	--- Shows a notice. For one Player, the result also tells when it has closed.
	show: (self: {}, target: Target, notice: Notice<Data>) -> PlayerNoticeHandle,
	--- Shows a notice. For one Player, the result also tells when it has closed.
	read show: (self: {}, target: Target, notice: ReadNotice<Data>) -> PlayerNoticeHandle,
	--- Asks a question. The Promise never rejects, and cancelling it closes the dialog.
	ask: (self: {}, player: Player, question: Question<string, Data>) -> Promise<Outcome<string>>,
	--- Asks a question. The Promise never rejects, and cancelling it closes the dialog.
	read ask: (self: {}, player: Player, question: ReadQuestion<string, Data>) -> Promise<Outcome<string>>,
	--- Fires for each dialog that a full queue had no room for.
	dropped: Listenable<(Player, DialogContent<Data>)>,
	--- Ends every open dialog as `"cancelled"`, and removes the RemoteEvent.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- A value for each display size, or for some of them and a `default` for the rest.
export type DisplayCases<T> = {
	Small: T?,
	Medium: T?,
	Large: T?,
	default: T?,
}

--- How large the display is in the room: a phone or tablet, a laptop or monitor, or a TV.
export type DisplaySize = "Small" | "Medium" | "Large"

--- What a dragged object stays inside. A Rect is in the coordinates of `AbsolutePosition`.
export type DragBounds = "parent" | "screen" | GuiObject | Rect

--- How a drag ended.
export type DragEndInfo = {
	--- The pointer's velocity in pixels a second. It is zero if the drag was cancelled.
	velocity: Vector2,
	--- Whether anything but a release ended it. The object is then back where it started, unless an animation took it.
	cancelled: boolean,
	--- The drop zone that took it, if one did.
	zone: GuiObject?,
}

--- What a drop zone accepts: a kind, or the part of one that `where` chose.
export type DragFilter<T> = {
	--- Accepts only the values that pass the test, which must not yield.
	where: (self: {}, test: (value: T) -> boolean) -> DragFilter<T>,
}

--- A value that is labelled with its kind. Make one with `kind.of(value)`.
export type Payload = {}

--- A kind of payload. It ties the type that draggables carry to the type that zones are given.
export type DragKind<T> = {
	--- Accepts only the values that pass the test, which must not yield.
	where: (self: {}, test: (value: T) -> boolean) -> DragFilter<T>,
	--- Labels a value, for a draggable's `payload`.
	of: (self: {}, value: T) -> Payload,
}

--- What `draggable` returns.
export type Draggable<Gui = GuiObject> = {
	--- Whether the player is holding it. It is `false` during inertia.
	dragging: Readable<boolean>,
	--- The object's Position, or with `move = false` or `lift`, where dragging last put it. Only the offset changes.
	position: Readable<UDim2>,
	--- In pixels a second: the pointer's during a drag, the object's during inertia, and otherwise zero.
	velocity: Readable<Vector2>,
	--- Fires after the option of this name, unless that refused the drag.
	onDragStart: Listenable<(Gui, UDim2, Vector2)>,
	--- Fires after the option of this name.
	onDrag: Listenable<(Gui, Vector2, Vector2)>,
	--- Fires after the option of this name.
	onDragEnd: Listenable<(Gui, Vector2, DragEndInfo)>,
	--- Ends a drag and puts the object back, or stops its inertia.
	cancel: (self: {}) -> (),
	--- Cancels, and disconnects everything. The object stays where the last finished drag left it.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- Options of `draggable`. Pointers are in the coordinates of `AbsolutePosition`. `grid`, `snapRadius` and `elastic` are in
--- the units of a Position offset, so a UIScale scales them.
export type DraggableOptions<Gui = GuiObject> = {
	--- Turning this off cancels a drag. The default is `true`.
	enabled: Source<boolean>?,
	--- The part to drag it by, such as a title bar. The default is the object itself.
	handle: WideSource<GuiObject?>?,
	--- With `false`, Position is never written, and `position` says where the object would be. Writing Position then does
	--- not stop its inertia, so call `cancel()` first.
	move: boolean?,
	--- Drags it above everything, out of its layout and clipping frame, and never writes Position. `"ghost"` drags a copy
	--- and leaves the object in place, and a function makes the ghost. It is back in its place before `onDrop`.
	--- `position`, `axis`, `bounds` and `grid` go on referring to its own parent.
	lift: (boolean | "ghost" | ((gui: Gui) -> GuiObject))?,
	--- Moves only along this axis of the parent.
	axis: WideSource<("x" | "y")?>?,
	--- Keeps the whole object inside. One that is larger keeps them covered, as a map does. `"parent"` is inside its
	--- UIPadding, and a ScrollingFrame's whole canvas. `"screen"` follows the ScreenGui's insets.
	---
	--- If they shrink after a drag, as when a phone is turned, the object is pulled back in, and it returns when there is
	--- room again. One that other code has moved outside is left there. Bounds with `AutomaticSize` or
	--- `AutomaticCanvasSize` keep their size until the object rests, and the edges that would grow are not elastic.
	bounds: WideSource<DragBounds?>?,
	--- The pixels that a press must travel to become a drag. The default is 4, or 10 for a finger.
	threshold: WideSource<number?>?,
	--- The seconds that a finger must rest on it to pick it up. One that moves sooner scrolls. The default is 0.
	holdDelay: WideSource<number?>?,
	--- Moves in steps of this size, counted from the parent's corner.
	grid: WideSource<(number | Vector2)?>?,
	--- Positions to settle on after a release. The nearest wins.
	snapPoints: WideSource<{ UDim2 }?>?,
	--- Ignores snap points that are farther away than this. The default is no limit.
	snapRadius: WideSource<number?>?,
	--- Slides on after a release, as far as its velocity goes in this many seconds. `true` is 0.2. It stops at a new press
	--- and when other code writes Position, and a drop on a zone has none.
	inertia: WideSource<(boolean | number)?>?,
	--- Lets it be pulled up to this far past its bounds, and spring back. `true` is 48.
	elastic: WideSource<(boolean | number)?>?,
	--- Returns the Position to use, after the other options and also during inertia. It must not yield.
	constrain: ((position: UDim2, gui: Gui) -> UDim2)?,
	--- What it carries to drop zones, from `kind.of(value)`. It is read as a drag starts.
	payload: WideSource<Payload?>?,
	--- The button that picks up and drops the selected handle. The default is `ButtonA`, and `false` is none.
	gamepadButton: (Enum.KeyCode | false)?,
	--- Called once as a press becomes a drag, with the point that was pressed. Return `false` to refuse it.
	onDragStart: ((gui: Gui, startPosition: UDim2, pointer: Vector2) -> ...any)?,
	--- Called after each move, with the pointer's movement since the previous event, which is zero if only the surroundings
	--- moved. It may adjust Position, but the object then stays where it is released: beside `inertia`, `elastic` or
	--- `snapPoints`, use `constrain`.
	onDrag: ((gui: Gui, delta: Vector2, pointer: Vector2) -> ())?,
	--- Called exactly once for each drag that started.
	onDragEnd: ((gui: Gui, pointer: Vector2, info: DragEndInfo) -> ())?,
}

--- What `dropZone` returns.
export type DropZone = {
	--- Whether a drag would land here if it were released now.
	hovered: Readable<boolean>,
	--- Stops taking drops.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- Options of `dropZone`, for a zone that is given payloads of type `T`.
export type DropZoneOptions<T> = {
	--- The default is `true`.
	enabled: Source<boolean>?,
	--- Called when a drag is released on the zone, before its `onDragEnd`.
	onDrop: ((payload: T, dragged: GuiObject, pointer: Vector2) -> ())?,
	--- The kind of payload that it takes. By default it takes any drag.
	accepts: {}?,
}

export type Style = Enum.EasingStyle | ("Back" | "Bounce" | "Circular" | "Cubic" | "Elastic" | "Exponential" | "Linear" | "Quad" | "Quart" | "Quint" | "Sine")

--- How a move is spread over its time: one of the engine's styles (Out, unless a direction is given), the four numbers
--- of a cubic Bézier as in CSS, or a function from the share of the time to the share of the way.
export type Easing = Style | { style: Style, direction: (Enum.EasingDirection | "In" | "InOut" | "Out")? } | { number } | ((time: number) -> number)

--- An event with its firing half. Give it to users as a `Listenable`.
export type Emitter<Args... = ()> = {
	Connect: (self: {}, callback: (Args...) -> ()) -> RBXScriptConnection,
	Once: (self: {}, callback: (Args...) -> ()) -> RBXScriptConnection,
	Wait: (self: {}) -> Args...,
	--- Calls the handlers as the engine does its own: at once or deferred, each on a thread of its own.
	fire: (self: {}, Args...) -> (),
	--- Whether anything is connected, so that a caller can skip building the arguments.
	hasListeners: (self: {}) -> boolean,
	--- Ends every connection. Calls that deferred signals have queued still arrive.
	destroy: (self: {}) -> (),
}

--- State that lives outside the graph.
export type ExternalOptions<T> = {
	--- Returns the value as it is now. It runs untracked and must not yield.
	read: () -> T,
	--- Starts calling `changed` whenever the value may have changed, and returns the function that stops it.
	connect: (changed: () -> ()) -> Dispose,
	--- Whether `changed` can also mean that a table has changed in place, as `notify` does for a state.
	inPlace: boolean?,
}

--- Options of `focusScope`.
export type FocusScopeOptions = {
	--- Where the selection starts. The default is the control of the lowest `SelectionOrder`, then the top left one.
	first: WideSource<GuiObject?>?,
	--- Whether to open again on the control that was last selected. The default is `true`.
	remember: boolean?,
	--- Called for B while this is the top scope. The game then does not get that press.
	onBack: (() -> ())?,
	--- While `false`, the scope is closed although its window is shown.
	enabled: Source<boolean>?,
	--- While `false`, an open scope waits before it takes the selection. It keeps one that it has.
	ready: Source<boolean>?,
}

--- Options of `frameView`.
export type FrameOptions = {
	--- Where the frame rests while it is open. Default: its own Position, or just in view if that is off screen.
	position: Source<UDim2>?,
}

--- `"sample"` reads the world, and its changes settle before `"update"` acts on them in the same frame.
export type FramePhase = "sample" | "update"

--- Options of `glide`.
export type GlideOptions = {
	--- Radians a second, as for a spring. The default is 18, which takes about a third of a second.
	speed: number?,
}

--- The properties of an Instance that can be moved.
export type Goals = { [string]: any }

--- How to show a control.
export type KeyHint = {
	--- A short label, such as `E`, `Left Shift` or `Square`.
	text: string,
	--- The engine's picture of a gamepad control, for an `Image` property. It is `""` for anything else.
	glyph: string,
}

--- What `hotkey` returns.
export type Hotkey = {
	--- Whether the player is holding it down. It lets go when a TextBox takes the focus, the Roblox menu opens, the window
	--- loses the focus, a gamepad disconnects, or it is disabled or rebound. A key that is already down must be released
	--- first, so the press that picks a new key in a settings menu does not also fire it.
	held: Readable<boolean>,
	--- How to show it in the current layout. The text is `""` where it is not bound.
	hint: Readable<KeyHint>,
	--- The engine's action, for its `Released` event or an InputActionLabel.
	action: InputAction,
	--- Ends it, and destroys the action.
	destroy: (self: {}) -> (),
	--- The same, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- A key, a gamepad's button or a mouse button, or a list of up to two modifiers and then one of those.
export type Keys = Enum.KeyCode | Enum.UserInputType | { any }

--- What presses a hotkey in each layout. One that is left out, `nil` or `false` is not bound.
export type HotkeyBindings = {
	MouseKeyboard: WideSource<(Keys | false)?>?,
	Gamepad: WideSource<(Keys | false)?>?,
	--- A button on the screen. A string binds nothing, and is only the hint.
	Touch: WideSource<(GuiButton | string | false)?>?,
}

--- Options of `hotkey`.
export type HotkeyOptions = {
	--- Whether it listens. The default is `true`.
	enabled: Source<boolean>?,
	--- The context to put the action in, whose `Enabled`, `Priority` and `Sink` then apply to it.
	context: InputContext?,
}

--- What the player is doing to one control.
export type Interaction = {
	--- Whether the mouse is over it or a finger presses it. Never while it is covered or disabled.
	hovered: Readable<boolean>,
	--- Whether a click, a touch or a gamepad's A began on it and still holds it down.
	pressed: Readable<boolean>,
	--- Whether it is `GuiService.SelectedObject`.
	selected: Readable<boolean>,
	--- Fires once for a press that is held. If anything is listening, that press makes no click.
	onLongPress: Listenable<>,
	--- Fires as a press begins, with 1, and keeps counting while it is held. Use it in place of `Activated`.
	onRepeat: Listenable<(number)>,
	--- Stops watching, and leaves all three values `false`.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- Options of `interaction`. All are in seconds.
export type InteractionOptions = {
	--- How long a press lasts before it is a long press. The default is 0.5.
	longPressDelay: Source<number>?,
	--- From the press to the second `onRepeat`. The default is 0.4.
	repeatDelay: Source<number>?,
	--- From each later `onRepeat` to the next. The default is 0.1.
	repeatInterval: Source<number>?,
}

--- A number is a row's height, or its width in a horizontal list. A Vector2 or a UDim2 is a grid's cell, whose Scale
--- counts against the frame. A function of the item gives each its own height.
export type ItemSize<T> = WideSource<number | Vector2 | UDim2> | ((item: T, index: number) -> number)

--- The rows of `mapKeyed`, in the order of the list.
export type KeyedList<U> = {
	--- Returns the value, and makes the running effect or computed depend on it.
	get: (self: {}) -> { U },
	--- Returns the value without depending on it.
	peek: (self: {}) -> { U },
	--- Calls `listener` on each later change, until it is disposed or the current owner ends.
	subscribe: (self: {}, listener: (value: { U }, previous: { U }) -> ()) -> Dispose,
	--- Derives a lazy, cached value from this one.
	map: <Result>(self: {}, transform: (value: { U }) -> Result) -> Mapped<Result>,
	--- Ends every row, empties the list and stops following its source.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- Options of `keyframes`.
export type KeyframesOptions = {
	--- Whether the value stays put before the first stop and after the last, instead of going on. Default true.
	clamp: boolean?,
	--- Turns a type of your own into numbers and back.
	codec: Codec<any>?,
}

--- A way of playing.
export type Layout = "MouseKeyboard" | "Gamepad" | "Touch"

--- A value for each layout, or for some of them and a `default` for the rest.
export type LayoutCases<T> = {
	MouseKeyboard: T?,
	Gamepad: T?,
	Touch: T?,
	default: T?,
}

--- How much movement is deliberate. `math.huge` leaves only presses.
export type LayoutThresholds = {
	--- How far a stick or a trigger must be pushed, where 1 is all the way. The default is 0.35.
	stick: number?,
	--- How many pixels the mouse must move in half a second. The default is 24.
	mouse: number?,
}

--- The options of a list whose `render` makes the rows. Lengths are pixels before any UIScale, as an Offset is.
export type ListOptions<T, Key = any> = {
	items: Source<{ T }>,
	--- Tells items apart. A row stays with its key when its item changes or moves.
	keyOf: (item: T, index: number) -> Key,
	--- By default the cell of the frame's UIGridLayout, or else the template's size. For a row with `AutomaticSize` it is
	--- the least, and the row is measured once it has been made.
	itemSize: ItemSize<T>?,
	--- The way that it scrolls. By default that of the frame or its layout, or else vertical.
	direction: ("vertical" | "horizontal")?,
	--- How many items are side by side, which in a horizontal list is one above another. By default all that fit.
	columns: Source<number>?,
	--- The space between items. By default the padding of the frame's layout.
	gap: Source<number>?,
	--- How far past each edge rows are made: 100 by default, and always at least one row.
	margin: number?,
	--- The row to copy. If it is in the frame, it is hidden while the list lasts.
	template: any,
	--- Fills in a copy of the template, in a scope that ends when it leaves.
	render: (item: Readable<T>, index: Readable<number>, row: any) -> ...any,
}

--- A Source whose type is inferred from a Readable or a function.
export type LiveSource<T> = ReadableOf<T> | (() -> T) | unknown

--- Options of `mapPresence`.
export type MapPresenceOptions = {
	--- Has `present` start as true for what is there from the beginning, so that it does not animate in.
	skipFirstEntrance: boolean?,
	--- The most seconds that a child stays after `present` has turned false. The default is 5.
	maxWait: number?,
	--- The seconds between rows that enter, or leave, in one change of the list. The default is 0.
	stagger: number?,
	--- The most seconds between the first and the last of those rows, which are closer if need be. The default is 0.5.
	maxStagger: number?,
	--- Renders new rows only once none is leaving, so that a page has gone before the next comes.
	exitFirst: boolean?,
}

--- The tag of each mode: an object, or a Map for modes such as Teams and enum items. A mode may have none.
export type ModeTags<Mode> = {}

--- A value that moves towards a goal: what a spring and a tween have in common.
export type Moving<T> = {
	--- Returns the value, and makes the running effect or computed depend on it.
	get: (self: {}) -> T,
	--- Returns the value without depending on it.
	peek: (self: {}) -> T,
	--- Calls `listener` on each later change, until it is disposed or the current owner ends.
	subscribe: (self: {}, listener: (value: T, previous: T) -> ()) -> Dispose,
	--- Derives a lazy, cached value from this one.
	map: <Result>(self: {}, transform: (value: T) -> Result) -> Mapped<Result>,
	--- False from when it starts to move until it rests or is destroyed.
	settled: Readable<boolean>,
	--- Replaces the goal, and moves on from where it is. The Source that it followed before no longer counts.
	setGoal: (self: {}, goal: Source<T>) -> (),
	--- Comes to rest on the goal now. Given a goal, it calls `setGoal` first.
	snap: (self: {}, goal: Source<T>?) -> (),
	--- Calls `callback` on each arrival, after listeners have seen the value, until disposed or the owner ends.
	onSettle: (self: {}, callback: (value: T) -> ()) -> Dispose,
	--- Stops it where it is, for good. Later calls of its methods do nothing.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- What `show` returns.
export type NoticeHandle = {
	--- Closes the notice wherever it is still open, also after an update through its key.
	dismiss: (self: {}) -> (),
}

--- What `ofClass` returns.
export type OfClass = Props

--- Whether the viewport is wide or tall. A square counts as `"Landscape"`.
export type Orientation = "Landscape" | "Portrait"

--- A `Notice` or a `Question` that has pages in place of its text, which makes it a conversation.
export type Paged<Fields> = Fields

--- What `presence` returns: the child while it is there or leaving, and otherwise `nil`.
export type Presence<U> = {
	--- Returns the value, and makes the running effect or computed depend on it.
	get: (self: {}) -> U?,
	--- Returns the value without depending on it.
	peek: (self: {}) -> U?,
	--- Calls `listener` on each later change, until it is disposed or the current owner ends.
	subscribe: (self: {}, listener: (value: U?, previous: U?) -> ()) -> Dispose,
	--- Derives a lazy, cached value from this one.
	map: <Result>(self: {}, transform: (value: U?) -> Result) -> Mapped<Result>,
	--- Ends the child at once, and stops following `when`.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- Options of `presence` and `showPresence`.
export type PresenceOptions = {
	--- Has `present` start as true for what is there from the beginning, so that it does not animate in.
	skipFirstEntrance: boolean?,
	--- The most seconds that a child stays after `present` has turned false. The default is 5.
	maxWait: number?,
}

--- What `render` is given: false at first, true straight after, and false again while the child leaves.
export type Present = {
	--- Returns the value, and makes the running effect or computed depend on it.
	get: (self: {}) -> boolean,
	--- Returns the value without depending on it.
	peek: (self: {}) -> boolean,
	--- Calls `listener` on each later change, until it is disposed or the current owner ends.
	subscribe: (self: {}, listener: (value: boolean, previous: boolean) -> ()) -> Dispose,
	--- Derives a lazy, cached value from this one.
	map: <Result>(self: {}, transform: (value: boolean) -> Result) -> Mapped<Result>,
	--- Keeps the child from being removed until the returned function is called or the current owner ends. With
	--- `isBusy`, it holds only while that is true. `maxWait` ends the child all the same.
	hold: (self: {}, isBusy: Source<boolean>?) -> Dispose,
	--- Has an Instance that `render` did not return, such as one that React made, take no input while the child leaves.
	include: (self: {}, instance: Instance) -> Dispose,
}

--- Options for `spring` or for `animate`.
export type Preset = {
	--- The undamped angular frequency, in radians a second. Default 10. At 0 the spring is paused.
	speed: Source<number>?,
	--- The damping ratio: below 1 it overshoots, above 1 it creeps, at 0 it never rests. Default 1.
	damping: Source<number>?,
	--- About how many seconds a move seems to take: the period of the undamped spring. At 0 it jumps.
	duration: Source<number>?,
	--- From 0, no overshoot, to 1, swinging for ever. Default 0.
	bounce: Source<number>?,
	--- Moves even for a player who has asked for reduced motion.
	ignoreReducedMotion: boolean?,
	--- Where it starts. By default it starts at rest on its goal.
	from: any,
	--- Moves only when `step` is called.
	manual: boolean?,
	--- Called once when all of this call's properties have arrived, unless one was stopped or retargeted first.
	onSettle: (() -> ())?,
	--- Turns a type of your own into numbers and back.
	codec: Codec<any>?,
}

export type PromiseOf<T> = { expect: (self: {}) -> T } & { cancel: (self: {}) -> () }

--- Options of `animate`.
export type ReadAnimateOptions = {
	--- The undamped angular frequency, in radians a second. Default 10. At 0 the spring is paused.
	read speed: Source<number>?,
	--- The damping ratio: below 1 it overshoots, above 1 it creeps, at 0 it never rests. Default 1.
	read damping: Source<number>?,
	--- About how many seconds a move seems to take: the period of the undamped spring. At 0 it jumps.
	read duration: Source<number>?,
	--- From 0, no overshoot, to 1, swinging for ever. Default 0.
	read bounce: Source<number>?,
	--- Moves even for a player who has asked for reduced motion.
	read ignoreReducedMotion: boolean?,
	--- Called once when all of this call's properties have arrived, unless one was stopped or retargeted first.
	read onSettle: (() -> ())?,
}

--- Options of `bannerView`.
export type ReadBannerOptions = {
	read theme: (BannerTheme | { [string]: any })?,
	read theme: ReadBannerTheme?,
	--- Images by the name that a dialog's `thumbnail` gives. An asset id needs no entry.
	read thumbnails: { [string]: string }?,
	--- Default 80% of the screen's width and 20% of its height. It grows if the text needs more.
	read size: Source<UDim2>?,
	--- Of the ScreenGui. Default 100.
	read displayOrder: number?,
	--- Where to draw instead of in a ScreenGui of its own, such as a story's target.
	read parent: GuiBase2d?,
}

--- Options of `dialogClient`.
export type ReadClientOptions<Data = any> = {
	--- Joins the server and the clients that give the same name. Default `"default"`.
	read channel: string?,
	--- The most local dialogs that can be open. The server's do not count. Default 32.
	read queueLimit: number?,
	--- The most dialogs on screen at once, of which only one can be a question or a conversation. Default 1.
	read visible: number?,
	--- Draws each dialog. Default `bannerView()`, or `toastView()` for several. With `false`, draw `showing` yourself.
	read view: (View<Data> | false)?,
}

--- Options of `draggable`. Pointers are in the coordinates of `AbsolutePosition`. `grid`, `snapRadius` and `elastic` are in
--- the units of a Position offset, so a UIScale scales them.
export type ReadDraggableOptions<Gui = GuiObject> = {
	--- Turning this off cancels a drag. The default is `true`.
	read enabled: Source<boolean>?,
	--- The part to drag it by, such as a title bar. The default is the object itself.
	read handle: WideSource<GuiObject?>?,
	--- With `false`, Position is never written, and `position` says where the object would be. Writing Position then does
	--- not stop its inertia, so call `cancel()` first.
	read move: boolean?,
	--- Drags it above everything, out of its layout and clipping frame, and never writes Position. `"ghost"` drags a copy
	--- and leaves the object in place, and a function makes the ghost. It is back in its place before `onDrop`.
	--- `position`, `axis`, `bounds` and `grid` go on referring to its own parent.
	read lift: (boolean | "ghost" | ((gui: Gui) -> GuiObject))?,
	--- Moves only along this axis of the parent.
	read axis: WideSource<("x" | "y")?>?,
	--- Keeps the whole object inside. One that is larger keeps them covered, as a map does. `"parent"` is inside its
	--- UIPadding, and a ScrollingFrame's whole canvas. `"screen"` follows the ScreenGui's insets.
	---
	--- If they shrink after a drag, as when a phone is turned, the object is pulled back in, and it returns when there is
	--- room again. One that other code has moved outside is left there. Bounds with `AutomaticSize` or
	--- `AutomaticCanvasSize` keep their size until the object rests, and the edges that would grow are not elastic.
	read bounds: WideSource<DragBounds?>?,
	--- The pixels that a press must travel to become a drag. The default is 4, or 10 for a finger.
	read threshold: WideSource<number?>?,
	--- The seconds that a finger must rest on it to pick it up. One that moves sooner scrolls. The default is 0.
	read holdDelay: WideSource<number?>?,
	--- Moves in steps of this size, counted from the parent's corner.
	read grid: WideSource<(number | Vector2)?>?,
	--- Positions to settle on after a release. The nearest wins.
	read snapPoints: WideSource<{ UDim2 }?>?,
	--- Ignores snap points that are farther away than this. The default is no limit.
	read snapRadius: WideSource<number?>?,
	--- Slides on after a release, as far as its velocity goes in this many seconds. `true` is 0.2. It stops at a new press
	--- and when other code writes Position, and a drop on a zone has none.
	read inertia: WideSource<(boolean | number)?>?,
	--- Lets it be pulled up to this far past its bounds, and spring back. `true` is 48.
	read elastic: WideSource<(boolean | number)?>?,
	--- Returns the Position to use, after the other options and also during inertia. It must not yield.
	read constrain: ((position: UDim2, gui: Gui) -> UDim2)?,
	--- What it carries to drop zones, from `kind.of(value)`. It is read as a drag starts.
	read payload: WideSource<Payload?>?,
	--- The button that picks up and drops the selected handle. The default is `ButtonA`, and `false` is none.
	read gamepadButton: (Enum.KeyCode | false)?,
	--- Called once as a press becomes a drag, with the point that was pressed. Return `false` to refuse it.
	read onDragStart: ((gui: Gui, startPosition: UDim2, pointer: Vector2) -> ...any)?,
	--- Called after each move, with the pointer's movement since the previous event, which is zero if only the surroundings
	--- moved. It may adjust Position, but the object then stays where it is released: beside `inertia`, `elastic` or
	--- `snapPoints`, use `constrain`.
	read onDrag: ((gui: Gui, delta: Vector2, pointer: Vector2) -> ())?,
	--- Called exactly once for each drag that started.
	read onDragEnd: ((gui: Gui, pointer: Vector2, info: DragEndInfo) -> ())?,
}

--- Options of `dropZone`, for a zone that is given payloads of type `T`.
export type ReadDropZoneOptions<T> = {
	--- The default is `true`.
	read enabled: Source<boolean>?,
	--- Called when a drag is released on the zone, before its `onDragEnd`.
	read onDrop: ((payload: T, dragged: GuiObject, pointer: Vector2) -> ())?,
	--- The kind of payload that it takes. By default it takes any drag.
	read accepts: {}?,
}

--- State that lives outside the graph.
export type ReadExternalOptions<T> = {
	--- Returns the value as it is now. It runs untracked and must not yield.
	read read: () -> T,
	--- Starts calling `changed` whenever the value may have changed, and returns the function that stops it.
	read connect: (changed: () -> ()) -> Dispose,
	--- Whether `changed` can also mean that a table has changed in place, as `notify` does for a state.
	read inPlace: boolean?,
}

--- Options of `focusScope`.
export type ReadFocusScopeOptions = {
	--- Where the selection starts. The default is the control of the lowest `SelectionOrder`, then the top left one.
	read first: WideSource<GuiObject?>?,
	--- Whether to open again on the control that was last selected. The default is `true`.
	read remember: boolean?,
	--- Called for B while this is the top scope. The game then does not get that press.
	read onBack: (() -> ())?,
	--- While `false`, the scope is closed although its window is shown.
	read enabled: Source<boolean>?,
	--- While `false`, an open scope waits before it takes the selection. It keeps one that it has.
	read ready: Source<boolean>?,
}

--- Options of `frameView`.
export type ReadFrameOptions = {
	--- Where the frame rests while it is open. Default: its own Position, or just in view if that is off screen.
	read position: Source<UDim2>?,
}

--- Options of `glide`.
export type ReadGlideOptions = {
	--- Radians a second, as for a spring. The default is 18, which takes about a third of a second.
	read speed: number?,
}

--- What presses a hotkey in each layout. One that is left out, `nil` or `false` is not bound.
export type ReadHotkeyBindings = {
	read MouseKeyboard: WideSource<(Keys | false)?>?,
	read Gamepad: WideSource<(Keys | false)?>?,
	--- A button on the screen. A string binds nothing, and is only the hint.
	read Touch: WideSource<(GuiButton | string | false)?>?,
}

--- Options of `hotkey`.
export type ReadHotkeyOptions = {
	--- Whether it listens. The default is `true`.
	read enabled: Source<boolean>?,
	--- The context to put the action in, whose `Enabled`, `Priority` and `Sink` then apply to it.
	read context: InputContext?,
}

--- Options of `interaction`. All are in seconds.
export type ReadInteractionOptions = {
	--- How long a press lasts before it is a long press. The default is 0.5.
	read longPressDelay: Source<number>?,
	--- From the press to the second `onRepeat`. The default is 0.4.
	read repeatDelay: Source<number>?,
	--- From each later `onRepeat` to the next. The default is 0.1.
	read repeatInterval: Source<number>?,
}

--- Options of `keyframes`.
export type ReadKeyframesOptions = {
	--- Whether the value stays put before the first stop and after the last, instead of going on. Default true.
	read clamp: boolean?,
	--- Turns a type of your own into numbers and back.
	read codec: Codec<any>?,
}

--- How much movement is deliberate. `math.huge` leaves only presses.
export type ReadLayoutThresholds = {
	--- How far a stick or a trigger must be pushed, where 1 is all the way. The default is 0.35.
	read stick: number?,
	--- How many pixels the mouse must move in half a second. The default is 24.
	read mouse: number?,
}

--- The options of a list whose `render` makes the rows. Lengths are pixels before any UIScale, as an Offset is.
export type ReadListOptions<T, Key = any> = {
	read items: Source<{ T }>,
	--- Tells items apart. A row stays with its key when its item changes or moves.
	read keyOf: (item: T, index: number) -> Key,
	--- By default the cell of the frame's UIGridLayout, or else the template's size. For a row with `AutomaticSize` it is
	--- the least, and the row is measured once it has been made.
	read itemSize: ItemSize<T>?,
	--- The way that it scrolls. By default that of the frame or its layout, or else vertical.
	read direction: ("vertical" | "horizontal")?,
	--- How many items are side by side, which in a horizontal list is one above another. By default all that fit.
	read columns: Source<number>?,
	--- The space between items. By default the padding of the frame's layout.
	read gap: Source<number>?,
	--- How far past each edge rows are made: 100 by default, and always at least one row.
	read margin: number?,
	--- The row to copy. If it is in the frame, it is hidden while the list lasts.
	read template: any,
	--- Fills in a copy of the template, in a scope that ends when it leaves.
	read render: (item: Readable<T>, index: Readable<number>, row: any) -> ...any,
}

--- Options of `mapPresence`.
export type ReadMapPresenceOptions = {
	--- Has `present` start as true for what is there from the beginning, so that it does not animate in.
	read skipFirstEntrance: boolean?,
	--- The most seconds that a child stays after `present` has turned false. The default is 5.
	read maxWait: number?,
	--- The seconds between rows that enter, or leave, in one change of the list. The default is 0.
	read stagger: number?,
	--- The most seconds between the first and the last of those rows, which are closer if need be. The default is 0.5.
	read maxStagger: number?,
	--- Renders new rows only once none is leaving, so that a page has gone before the next comes.
	read exitFirst: boolean?,
}

--- Options of `presence` and `showPresence`.
export type ReadPresenceOptions = {
	--- Has `present` start as true for what is there from the beginning, so that it does not animate in.
	read skipFirstEntrance: boolean?,
	--- The most seconds that a child stays after `present` has turned false. The default is 5.
	read maxWait: number?,
}

--- What `hydrate` accepts for an Instance of type `T`, which may declare children.
export type ReadProps = {
	--- Instances to add beside the existing children.
	read children: Children?,
	--- Attribute values by name.
	read attributes: Attributes?,
	--- The tags to add, or for each tag whether the Instance has it.
	read tags: Tags?,
	--- Behaviours and presets, called in order once the other props are in place.
	read use: { Behavior<any> }?,
	--- Called when the mouse enters, a finger touches or the gamepad selects, if none of them was there before.
	read onHover: (() -> ())?,
	--- Called when the last of the mouse, the fingers and the gamepad's selection has left.
	read onLeave: (() -> ())?,
	--- Called on a click, a tap, or the gamepad's confirm button.
	read onClick: ((input: InputObject, clickCount: number) -> ())?,
	--- Props for existing children, by name.
	read named: { [string]: Props }?,
	read ActivatedCursorIcon: Property<string>?,
	read ActivatedCursorIconContent: Property<Content>?,
	read Active: Property<boolean>?,
	read AdShape: WideProperty<Enum.AdShape | string>?,
	read Adornee: WideProperty<Instance?>?,
	read AlwaysOnTop: Property<boolean>?,
	read Ambient: Property<Color3>?,
	read AnchorPoint: Property<Vector2>?,
	read Animated: Property<boolean>?,
	read ApplyStrokeMode: WideProperty<Enum.ApplyStrokeMode | string>?,
	read Archivable: Property<boolean>?,
	read AspectRatio: Property<number>?,
	read AspectType: WideProperty<Enum.AspectType | string>?,
	read AutoButtonColor: Property<boolean>?,
	read AutoLocalize: Property<boolean>?,
	read AutomaticCanvasSize: WideProperty<Enum.AutomaticSize | string>?,
	read AutomaticSize: WideProperty<Enum.AutomaticSize | string>?,
	read BackgroundColor: Property<BrickColor>?,
	read BackgroundColor3: Property<Color3>?,
	read BackgroundTransparency: Property<number>?,
	read BlurRadius: Property<UDim>?,
	read BorderColor: Property<BrickColor>?,
	read BorderColor3: Property<Color3>?,
	read BorderMode: WideProperty<Enum.BorderMode | string>?,
	read BorderOffset: Property<UDim>?,
	read BorderSizePixel: Property<number>?,
	read BorderStrokePosition: WideProperty<Enum.BorderStrokePosition | string>?,
	read BottomImage: Property<string>?,
	read BottomImageContent: Property<Content>?,
	read BottomLeftRadius: Property<UDim>?,
	read BottomRightRadius: Property<UDim>?,
	read BoundingBehavior: WideProperty<Enum.UIDragDetectorBoundingBehavior | string>?,
	read BoundingUI: WideProperty<Instance?>?,
	read Brightness: Property<number>?,
	read CanvasPosition: Property<Vector2>?,
	read CanvasSize: (Property<UDim2> | Property<Vector2>)?,
	read Capabilities: Property<SecurityCapabilities>?,
	read CellPadding: Property<UDim2>?,
	read CellSize: Property<UDim2>?,
	read Circular: Property<boolean>?,
	read ClearTextOnFocus: Property<boolean>?,
	read ClipToDeviceSafeArea: Property<boolean>?,
	read ClipsDescendants: Property<boolean>?,
	read Color: (Property<BrickColor> | Property<Color3> | Property<ColorSequence>)?,
	read CornerRadius: Property<UDim>?,
	read CurrentCamera: WideProperty<Instance?>?,
	read CursorIcon: Property<string>?,
	read CursorIconContent: Property<Content>?,
	read CursorPosition: Property<number>?,
	read DisplayOrder: Property<number>?,
	read DistanceLowerLimit: Property<number>?,
	read DistanceStep: Property<number>?,
	read DistanceUpperLimit: Property<number>?,
	read DominantAxis: WideProperty<Enum.DominantAxis | string>?,
	read DragAxis: Property<Vector2>?,
	read DragRelativity: WideProperty<Enum.UIDragDetectorDragRelativity | string>?,
	read DragRotation: Property<number>?,
	read DragSpace: WideProperty<Enum.UIDragDetectorDragSpace | string>?,
	read DragStyle: (WideProperty<Enum.DragDetectorDragStyle | string> | WideProperty<Enum.UIDragDetectorDragStyle | string>)?,
	read DragUDim2: Property<UDim2>?,
	read Draggable: Property<boolean>?,
	read EasingDirection: (WideProperty<Enum.EasingDirection | string> | WideProperty<Enum.PoseEasingDirection | string>)?,
	read EasingStyle: (WideProperty<Enum.EasingStyle | string> | WideProperty<Enum.PoseEasingStyle | string>)?,
	read ElasticBehavior: WideProperty<Enum.ElasticBehavior | string>?,
	read EnableVideoAds: Property<boolean>?,
	read Enabled: Property<boolean>?,
	read ExtentsOffset: Property<Vector3>?,
	read ExtentsOffsetWorldSpace: Property<Vector3>?,
	read Face: (Property<number> | WideProperty<Enum.NormalId | string> | WideProperty<Enum.TerrainFace | string>)?,
	read FallbackImage: Property<string>?,
	read FallbackImageContent: Property<Content>?,
	read FillDirection: WideProperty<Enum.FillDirection | string>?,
	read FillDirectionMaxCells: Property<number>?,
	read FillEmptySpaceColumns: Property<boolean>?,
	read FillEmptySpaceRows: Property<boolean>?,
	read FlexMode: WideProperty<Enum.UIFlexMode | string>?,
	read Font: (Property<Font> | WideProperty<Enum.Font | string>)?,
	read FontFace: Property<Font>?,
	read FontSize: WideProperty<Enum.FontSize | string>?,
	read GamepadInputEnabled: Property<boolean>?,
	read GroupColor3: Property<Color3>?,
	read GroupTransparency: Property<number>?,
	read GrowRatio: Property<number>?,
	read HorizontalAlignment: WideProperty<Enum.HorizontalAlignment | string>?,
	read HorizontalFlex: WideProperty<Enum.UIFlexAlignment | string>?,
	read HorizontalScrollBarInset: WideProperty<Enum.ScrollBarInset | string>?,
	read HoverHapticEffect: WideProperty<Instance?>?,
	read HoverImage: Property<string>?,
	read HoverImageContent: Property<Content>?,
	read IgnoreGuiInset: Property<boolean>?,
	read Image: Property<string>?,
	read ImageColor3: Property<Color3>?,
	read ImageContent: Property<Content>?,
	read ImageRectOffset: Property<Vector2>?,
	read ImageRectSize: Property<Vector2>?,
	read ImageTransparency: Property<number>?,
	read InputAction: WideProperty<Instance?>?,
	read InputSink: WideProperty<Enum.InputSink | string>?,
	read Inset: Property<boolean>?,
	read Interactable: Property<boolean>?,
	read InternalVideoUsage: WideProperty<Enum.InternalVideoUsage | string>?,
	read ItemLineAlignment: WideProperty<Enum.ItemLineAlignment | string>?,
	read LayoutOrder: Property<number>?,
	read LightColor: Property<Color3>?,
	read LightDirection: Property<Vector3>?,
	read LightInfluence: Property<number>?,
	read LineHeight: Property<number>?,
	read LineJoinMode: WideProperty<Enum.LineJoinMode | string>?,
	read Localize: Property<boolean>?,
	read Looped: Property<boolean>?,
	read MajorAxis: WideProperty<Enum.TableMajorAxis | string>?,
	read MaxDistance: Property<number>?,
	read MaxDragAngle: Property<number>?,
	read MaxDragTranslation: (Property<UDim2> | Property<Vector3>)?,
	read MaxSize: Property<Vector2>?,
	read MaxTextSize: Property<number>?,
	read MaxVisibleGraphemes: Property<number>?,
	read MaximumResolution: WideProperty<Enum.VideoSampleSize | string>?,
	read MidImage: Property<string>?,
	read MidImageContent: Property<Content>?,
	read MinDragAngle: Property<number>?,
	read MinDragTranslation: (Property<UDim2> | Property<Vector3>)?,
	read MinSize: Property<Vector2>?,
	read MinTextSize: Property<number>?,
	read Modal: Property<boolean>?,
	read Mode: (WideProperty<Enum.ApplyShadowMode | string> | WideProperty<Enum.OrientationAlignmentMode | string> | WideProperty<Enum.PositionAlignmentMode | string>)?,
	read MultiLine: Property<boolean>?,
	read Name: Property<string>?,
	read NextSelectionDown: WideProperty<Instance?>?,
	read NextSelectionLeft: WideProperty<Instance?>?,
	read NextSelectionRight: WideProperty<Instance?>?,
	read NextSelectionUp: WideProperty<Instance?>?,
	read Offset: (Property<CFrame> | Property<UDim2> | Property<Vector2> | Property<Vector3> | Property<number>)?,
	read OpenTypeFeatures: Property<string>?,
	read Padding: (Property<UDim2> | Property<UDim>)?,
	read PaddingBottom: Property<UDim>?,
	read PaddingLeft: Property<UDim>?,
	read PaddingRight: Property<UDim>?,
	read PaddingTop: Property<UDim>?,
	read Parent: WideProperty<Instance?>?,
	read PixelsPerStud: Property<number>?,
	read PlaceholderColor3: Property<Color3>?,
	read PlaceholderText: Property<string>?,
	read PlayerToHideFrom: WideProperty<Instance?>?,
	read Playing: Property<boolean>?,
	read Position: (Property<UDim2> | Property<Vector3>)?,
	read PressHapticEffect: WideProperty<Instance?>?,
	read PressedImage: Property<string>?,
	read PressedImageContent: Property<Content>?,
	read ReferenceUIInstance: WideProperty<Instance?>?,
	read ResampleMode: WideProperty<Enum.ResamplerMode | string>?,
	read ResetOnSpawn: Property<boolean>?,
	read ResponseStyle: (WideProperty<Enum.DragDetectorResponseStyle | string> | WideProperty<Enum.UIDragDetectorResponseStyle | string>)?,
	read RichText: Property<boolean>?,
	read RollOffMaxDistance: Property<number>?,
	read RollOffMinDistance: Property<number>?,
	read RollOffMode: WideProperty<Enum.RollOffMode | string>?,
	read RootLocalizationTable: WideProperty<Instance?>?,
	read Rotation: (Property<NumberRange> | Property<Vector3> | Property<number>)?,
	read SafeAreaCompatibility: WideProperty<Enum.SafeAreaCompatibility | string>?,
	read Sandboxed: Property<boolean>?,
	read Scale: (Property<Vector3> | Property<number>)?,
	read ScaleType: WideProperty<Enum.ScaleType | string>?,
	read ScreenInsets: WideProperty<Enum.ScreenInsets | string>?,
	read ScrollBarImageColor3: Property<Color3>?,
	read ScrollBarImageTransparency: Property<number>?,
	read ScrollBarThickness: Property<number>?,
	read ScrollWheelInputEnabled: Property<boolean>?,
	read ScrollingDirection: WideProperty<Enum.ScrollingDirection | string>?,
	read ScrollingEnabled: Property<boolean>?,
	read Selectable: Property<boolean>?,
	read Selected: Property<boolean>?,
	read SelectionBehaviorDown: WideProperty<Enum.SelectionBehavior | string>?,
	read SelectionBehaviorLeft: WideProperty<Enum.SelectionBehavior | string>?,
	read SelectionBehaviorRight: WideProperty<Enum.SelectionBehavior | string>?,
	read SelectionBehaviorUp: WideProperty<Enum.SelectionBehavior | string>?,
	read SelectionGroup: Property<boolean>?,
	read SelectionImageObject: WideProperty<Instance?>?,
	read SelectionModeDragSpeed: Property<UDim2>?,
	read SelectionModeRotateSpeed: Property<number>?,
	read SelectionOrder: Property<number>?,
	read SelectionStart: Property<number>?,
	read ShowBehindParent: Property<boolean>?,
	read ShowNativeInput: Property<boolean>?,
	read ShrinkRatio: Property<number>?,
	read Size: (Property<NumberSequence> | Property<UDim2> | Property<Vector2> | Property<Vector3> | Property<number>)?,
	read SizeConstraint: WideProperty<Enum.SizeConstraint | string>?,
	read SizeOffset: Property<Vector2>?,
	read SizingMode: WideProperty<Enum.SurfaceGuiSizingMode | string>?,
	read SliceCenter: Property<Rect>?,
	read SliceScale: Property<number>?,
	read SortOrder: WideProperty<Enum.SortOrder | string>?,
	read Spread: (Property<UDim2> | Property<number>)?,
	read StartCorner: WideProperty<Enum.StartCorner | string>?,
	read StrokeSizingMode: WideProperty<Enum.StrokeSizingMode | string>?,
	read StudsOffset: Property<Vector3>?,
	read StudsOffsetWorldSpace: Property<Vector3>?,
	read Style: (WideProperty<Enum.ButtonStyle | string> | WideProperty<Enum.FrameStyle | string> | WideProperty<Enum.HandlesStyle | string> | WideProperty<Enum.ProximityPromptStyle | string> | WideProperty<Enum.Style | string>)?,
	read Target: WideProperty<Instance?>?,
	read Text: Property<string>?,
	read TextColor: Property<BrickColor>?,
	read TextColor3: Property<Color3>?,
	read TextDirection: WideProperty<Enum.TextDirection | string>?,
	read TextEditable: Property<boolean>?,
	read TextScaled: Property<boolean>?,
	read TextSize: Property<number>?,
	read TextStrokeColor3: Property<Color3>?,
	read TextStrokeTransparency: Property<number>?,
	read TextTransparency: Property<number>?,
	read TextTruncate: WideProperty<Enum.TextTruncate | string>?,
	read TextWrap: Property<boolean>?,
	read TextWrapped: Property<boolean>?,
	read TextXAlignment: WideProperty<Enum.TextXAlignment | string>?,
	read TextYAlignment: WideProperty<Enum.TextYAlignment | string>?,
	read Thickness: Property<number>?,
	read TileMode: WideProperty<Enum.GradientTileMode | string>?,
	read TileSize: Property<UDim2>?,
	read TimePosition: Property<number>?,
	read ToolPunchThroughDistance: Property<number>?,
	read TopImage: Property<string>?,
	read TopImageContent: Property<Content>?,
	read TopLeftRadius: Property<UDim>?,
	read TopRightRadius: Property<UDim>?,
	read TouchInputEnabled: Property<boolean>?,
	read Transparency: (Property<NumberSequence> | Property<number>)?,
	read TweenTime: Property<number>?,
	read Type: (WideProperty<Enum.GradientType | string> | WideProperty<Enum.HapticEffectType | string> | WideProperty<Enum.IKControlType | string> | WideProperty<Enum.InputActionType | string> | WideProperty<Enum.InputBindingType | string>)?,
	read UIDragSpeedAxisMapping: WideProperty<Enum.UIDragSpeedAxisMapping | string>?,
	read UseDefaultFont: Property<boolean>?,
	read VerticalAlignment: WideProperty<Enum.VerticalAlignment | string>?,
	read VerticalFlex: WideProperty<Enum.UIFlexAlignment | string>?,
	read VerticalScrollBarInset: WideProperty<Enum.ScrollBarInset | string>?,
	read VerticalScrollBarPosition: WideProperty<Enum.VerticalScrollBarPosition | string>?,
	read Video: Property<string>?,
	read VideoColor3: Property<Color3>?,
	read VideoContent: Property<Content>?,
	read VideoRectOffset: Property<Vector2>?,
	read VideoRectSize: Property<Vector2>?,
	read VideoTransparency: Property<number>?,
	read Visible: Property<boolean>?,
	read Volume: Property<number>?,
	read Wraps: Property<boolean>?,
	read ZIndex: Property<number>?,
	read ZIndexBehavior: WideProperty<Enum.ZIndexBehavior | string>?,
	read ZOffset: Property<number>?,
	read onAbsoluteCanvasSizeChanged: ((value: Vector2) -> ())?,
	read onAbsoluteCellCountChanged: ((value: Vector2) -> ())?,
	read onAbsoluteCellSizeChanged: ((value: Vector2) -> ())?,
	read onAbsoluteContentSizeChanged: ((value: Vector2) -> ())?,
	read onAbsolutePositionChanged: ((value: Vector2) -> ())?,
	read onAbsoluteRotationChanged: ((value: number) -> ())?,
	read onAbsoluteSizeChanged: ((value: Vector2) -> ())?,
	read onAbsoluteWindowSizeChanged: ((value: Vector2) -> ())?,
	read onActivated: ((inputObject: InputObject, clickCount: number) -> ())?,
	read onActivatedCursorIconChanged: ((value: string) -> ())?,
	read onActivatedCursorIconContentChanged: ((value: Content) -> ())?,
	read onActiveChanged: ((value: boolean) -> ())?,
	read onAdShapeChanged: ((value: Enum.AdShape) -> ())?,
	read onAdorneeChanged: ((value: any) -> ())?,
	read onAlwaysOnTopChanged: ((value: boolean) -> ())?,
	read onAmbientChanged: ((value: Color3) -> ())?,
	read onAncestryChanged: ((child: Instance, parent: Instance?) -> ())?,
	read onAnchorPointChanged: ((value: Vector2) -> ())?,
	read onAnimatedChanged: ((value: boolean) -> ())?,
	read onApplyStrokeModeChanged: ((value: Enum.ApplyStrokeMode) -> ())?,
	read onArchivableChanged: ((value: boolean) -> ())?,
	read onAspectRatioChanged: ((value: number) -> ())?,
	read onAspectTypeChanged: ((value: Enum.AspectType) -> ())?,
	read onAttributeChanged: ((attribute: string) -> ())?,
	read onAutoButtonColorChanged: ((value: boolean) -> ())?,
	read onAutoLocalizeChanged: ((value: boolean) -> ())?,
	read onAutomaticCanvasSizeChanged: ((value: Enum.AutomaticSize) -> ())?,
	read onAutomaticSizeChanged: ((value: Enum.AutomaticSize) -> ())?,
	read onBackgroundColor3Changed: ((value: Color3) -> ())?,
	read onBackgroundColorChanged: ((value: BrickColor) -> ())?,
	read onBackgroundTransparencyChanged: ((value: number) -> ())?,
	read onBlurRadiusChanged: ((value: UDim) -> ())?,
	read onBorderColor3Changed: ((value: Color3) -> ())?,
	read onBorderColorChanged: ((value: BrickColor) -> ())?,
	read onBorderModeChanged: ((value: Enum.BorderMode) -> ())?,
	read onBorderOffsetChanged: ((value: UDim) -> ())?,
	read onBorderSizePixelChanged: ((value: number) -> ())?,
	read onBorderStrokePositionChanged: ((value: Enum.BorderStrokePosition) -> ())?,
	read onBottomImageChanged: ((value: string) -> ())?,
	read onBottomImageContentChanged: ((value: Content) -> ())?,
	read onBottomLeftRadiusChanged: ((value: UDim) -> ())?,
	read onBottomRightRadiusChanged: ((value: UDim) -> ())?,
	read onBoundingBehaviorChanged: ((value: Enum.UIDragDetectorBoundingBehavior) -> ())?,
	read onBoundingUIChanged: ((value: GuiBase2d?) -> ())?,
	read onBrightnessChanged: ((value: number) -> ())?,
	read onCanvasPositionChanged: ((value: Vector2) -> ())?,
	read onCanvasSizeChanged: ((value: any) -> ())?,
	read onCapabilitiesChanged: ((value: SecurityCapabilities) -> ())?,
	read onCellPaddingChanged: ((value: UDim2) -> ())?,
	read onCellSizeChanged: ((value: UDim2) -> ())?,
	read onChanged: ((property: string) -> ())?,
	read onChildAdded: ((child: Instance) -> ())?,
	read onChildRemoved: ((child: Instance) -> ())?,
	read onCircularChanged: ((value: boolean) -> ())?,
	read onClassNameChanged: ((value: string) -> ())?,
	read onClearTextOnFocusChanged: ((value: boolean) -> ())?,
	read onClipToDeviceSafeAreaChanged: ((value: boolean) -> ())?,
	read onClipsDescendantsChanged: ((value: boolean) -> ())?,
	read onColorChanged: ((value: any) -> ())?,
	read onContentTextChanged: ((value: string) -> ())?,
	read onCornerRadiusChanged: ((value: UDim) -> ())?,
	read onCurrentCameraChanged: ((value: Camera?) -> ())?,
	read onCurrentDistanceChanged: ((value: number) -> ())?,
	read onCurrentPageChanged: ((value: GuiObject?) -> ())?,
	read onCursorIconChanged: ((value: string) -> ())?,
	read onCursorIconContentChanged: ((value: Content) -> ())?,
	read onCursorPositionChanged: ((value: number) -> ())?,
	read onDescendantAdded: ((descendant: Instance) -> ())?,
	read onDescendantRemoving: ((descendant: Instance) -> ())?,
	read onDestroying: (() -> ())?,
	read onDidLoop: ((video: string) -> ())?,
	read onDisplayOrderChanged: ((value: number) -> ())?,
	read onDistanceLowerLimitChanged: ((value: number) -> ())?,
	read onDistanceStepChanged: ((value: number) -> ())?,
	read onDistanceUpperLimitChanged: ((value: number) -> ())?,
	read onDominantAxisChanged: ((value: Enum.DominantAxis) -> ())?,
	read onDragAxisChanged: ((value: Vector2) -> ())?,
	read onDragBegin: ((initialPosition: UDim2) -> ())?,
	read onDragContinue: ((inputPosition: Vector2) -> ())?,
	read onDragEnd: ((inputPosition: Vector2) -> ())?,
	read onDragRelativityChanged: ((value: Enum.UIDragDetectorDragRelativity) -> ())?,
	read onDragRotationChanged: ((value: number) -> ())?,
	read onDragSpaceChanged: ((value: Enum.UIDragDetectorDragSpace) -> ())?,
	read onDragStart: ((inputPosition: Vector2) -> ())?,
	read onDragStopped: ((x: number, y: number) -> ())?,
	read onDragStyleChanged: ((value: Enum.UIDragDetectorDragStyle) -> ())?,
	read onDragUDim2Changed: ((value: UDim2) -> ())?,
	read onDraggableChanged: ((value: boolean) -> ())?,
	read onEasingDirectionChanged: ((value: Enum.EasingDirection) -> ())?,
	read onEasingStyleChanged: ((value: Enum.EasingStyle) -> ())?,
	read onElasticBehaviorChanged: ((value: Enum.ElasticBehavior) -> ())?,
	read onEnableVideoAdsChanged: ((value: boolean) -> ())?,
	read onEnabledChanged: ((value: boolean) -> ())?,
	read onEnded: ((video: string) -> ())?,
	read onExtentsOffsetChanged: ((value: Vector3) -> ())?,
	read onExtentsOffsetWorldSpaceChanged: ((value: Vector3) -> ())?,
	read onFaceChanged: ((value: Enum.NormalId) -> ())?,
	read onFallbackImageChanged: ((value: string) -> ())?,
	read onFallbackImageContentChanged: ((value: Content) -> ())?,
	read onFillDirectionChanged: ((value: Enum.FillDirection) -> ())?,
	read onFillDirectionMaxCellsChanged: ((value: number) -> ())?,
	read onFillEmptySpaceColumnsChanged: ((value: boolean) -> ())?,
	read onFillEmptySpaceRowsChanged: ((value: boolean) -> ())?,
	read onFlexModeChanged: ((value: Enum.UIFlexMode) -> ())?,
	read onFocusLost: ((enterPressed: boolean, inputThatCausedFocusLoss: InputObject) -> ())?,
	read onFocused: (() -> ())?,
	read onFontChanged: ((value: Enum.Font) -> ())?,
	read onFontFaceChanged: ((value: Font) -> ())?,
	read onFontSizeChanged: ((value: Enum.FontSize) -> ())?,
	read onGamepadInputEnabledChanged: ((value: boolean) -> ())?,
	read onGroupColor3Changed: ((value: Color3) -> ())?,
	read onGroupTransparencyChanged: ((value: number) -> ())?,
	read onGrowRatioChanged: ((value: number) -> ())?,
	read onGuiStateChanged: ((value: Enum.GuiState) -> ())?,
	read onHorizontalAlignmentChanged: ((value: Enum.HorizontalAlignment) -> ())?,
	read onHorizontalFlexChanged: ((value: Enum.UIFlexAlignment) -> ())?,
	read onHorizontalScrollBarInsetChanged: ((value: Enum.ScrollBarInset) -> ())?,
	read onHoverHapticEffectChanged: ((value: HapticEffect?) -> ())?,
	read onHoverImageChanged: ((value: string) -> ())?,
	read onHoverImageContentChanged: ((value: Content) -> ())?,
	read onIgnoreGuiInsetChanged: ((value: boolean) -> ())?,
	read onImageChanged: ((value: string) -> ())?,
	read onImageColor3Changed: ((value: Color3) -> ())?,
	read onImageContentChanged: ((value: Content) -> ())?,
	read onImageRectOffsetChanged: ((value: Vector2) -> ())?,
	read onImageRectSizeChanged: ((value: Vector2) -> ())?,
	read onImageTransparencyChanged: ((value: number) -> ())?,
	read onInputActionChanged: ((value: InputAction?) -> ())?,
	read onInputBegan: ((input: InputObject) -> ())?,
	read onInputChanged: ((input: InputObject) -> ())?,
	read onInputEnded: ((input: InputObject) -> ())?,
	read onInputSinkChanged: ((value: Enum.InputSink) -> ())?,
	read onInsetChanged: ((value: boolean) -> ())?,
	read onInteractableChanged: ((value: boolean) -> ())?,
	read onInternalVideoUsageChanged: ((value: Enum.InternalVideoUsage) -> ())?,
	read onIsLoadedChanged: ((value: boolean) -> ())?,
	read onItemLineAlignmentChanged: ((value: Enum.ItemLineAlignment) -> ())?,
	read onLayoutOrderChanged: ((value: number) -> ())?,
	read onLightColorChanged: ((value: Color3) -> ())?,
	read onLightDirectionChanged: ((value: Vector3) -> ())?,
	read onLightInfluenceChanged: ((value: number) -> ())?,
	read onLineHeightChanged: ((value: number) -> ())?,
	read onLineJoinModeChanged: ((value: Enum.LineJoinMode) -> ())?,
	read onLoaded: ((video: string) -> ())?,
	read onLocalizeChanged: ((value: boolean) -> ())?,
	read onLocalizedTextChanged: ((value: string) -> ())?,
	read onLoopedChanged: ((value: boolean) -> ())?,
	read onMajorAxisChanged: ((value: Enum.TableMajorAxis) -> ())?,
	read onMaxDistanceChanged: ((value: number) -> ())?,
	read onMaxDragAngleChanged: ((value: number) -> ())?,
	read onMaxDragTranslationChanged: ((value: UDim2) -> ())?,
	read onMaxSizeChanged: ((value: Vector2) -> ())?,
	read onMaxTextSizeChanged: ((value: number) -> ())?,
	read onMaxVisibleGraphemesChanged: ((value: number) -> ())?,
	read onMaximumResolutionChanged: ((value: Enum.VideoSampleSize) -> ())?,
	read onMidImageChanged: ((value: string) -> ())?,
	read onMidImageContentChanged: ((value: Content) -> ())?,
	read onMinDragAngleChanged: ((value: number) -> ())?,
	read onMinDragTranslationChanged: ((value: UDim2) -> ())?,
	read onMinSizeChanged: ((value: Vector2) -> ())?,
	read onMinTextSizeChanged: ((value: number) -> ())?,
	read onModalChanged: ((value: boolean) -> ())?,
	read onModeChanged: ((value: Enum.ApplyShadowMode) -> ())?,
	read onMouseButton1Click: (() -> ())?,
	read onMouseButton1Down: ((x: number, y: number) -> ())?,
	read onMouseButton1Up: ((x: number, y: number) -> ())?,
	read onMouseButton2Click: (() -> ())?,
	read onMouseButton2Down: ((x: number, y: number) -> ())?,
	read onMouseButton2Up: ((x: number, y: number) -> ())?,
	read onMouseEnter: ((x: number, y: number) -> ())?,
	read onMouseLeave: ((x: number, y: number) -> ())?,
	read onMouseMoved: ((x: number, y: number) -> ())?,
	read onMouseWheelBackward: ((x: number, y: number) -> ())?,
	read onMouseWheelForward: ((x: number, y: number) -> ())?,
	read onMultiLineChanged: ((value: boolean) -> ())?,
	read onNameChanged: ((value: string) -> ())?,
	read onNextSelectionDownChanged: ((value: GuiObject?) -> ())?,
	read onNextSelectionLeftChanged: ((value: GuiObject?) -> ())?,
	read onNextSelectionRightChanged: ((value: GuiObject?) -> ())?,
	read onNextSelectionUpChanged: ((value: GuiObject?) -> ())?,
	read onOffsetChanged: ((value: any) -> ())?,
	read onOpenTypeFeaturesChanged: ((value: string) -> ())?,
	read onOpenTypeFeaturesErrorChanged: ((value: string) -> ())?,
	read onPaddingBottomChanged: ((value: UDim) -> ())?,
	read onPaddingChanged: ((value: any) -> ())?,
	read onPaddingLeftChanged: ((value: UDim) -> ())?,
	read onPaddingRightChanged: ((value: UDim) -> ())?,
	read onPaddingTopChanged: ((value: UDim) -> ())?,
	read onPageEnter: ((page: GuiObject) -> ())?,
	read onPageLeave: ((page: GuiObject) -> ())?,
	read onParentChanged: ((value: Instance?) -> ())?,
	read onPaused: ((video: string) -> ())?,
	read onPixelsPerStudChanged: ((value: number) -> ())?,
	read onPlaceholderColor3Changed: ((value: Color3) -> ())?,
	read onPlaceholderTextChanged: ((value: string) -> ())?,
	read onPlayed: ((video: string) -> ())?,
	read onPlayerToHideFromChanged: ((value: Player?) -> ())?,
	read onPlayingChanged: ((value: boolean) -> ())?,
	read onPositionChanged: ((value: UDim2) -> ())?,
	read onPressHapticEffectChanged: ((value: HapticEffect?) -> ())?,
	read onPressedImageChanged: ((value: string) -> ())?,
	read onPressedImageContentChanged: ((value: Content) -> ())?,
	read onReferenceUIInstanceChanged: ((value: GuiObject?) -> ())?,
	read onResampleModeChanged: ((value: Enum.ResamplerMode) -> ())?,
	read onResetOnSpawnChanged: ((value: boolean) -> ())?,
	read onResolutionChanged: ((value: Vector2) -> ())?,
	read onResolvedImageContentChanged: ((value: Content) -> ())?,
	read onResolvedTextChanged: ((value: string) -> ())?,
	read onResponseStyleChanged: ((value: Enum.UIDragDetectorResponseStyle) -> ())?,
	read onReturnPressedFromOnScreenKeyboard: (() -> ())?,
	read onRichTextChanged: ((value: boolean) -> ())?,
	read onRollOffMaxDistanceChanged: ((value: number) -> ())?,
	read onRollOffMinDistanceChanged: ((value: number) -> ())?,
	read onRollOffModeChanged: ((value: Enum.RollOffMode) -> ())?,
	read onRootLocalizationTableChanged: ((value: LocalizationTable?) -> ())?,
	read onRotationChanged: ((value: number) -> ())?,
	read onSafeAreaCompatibilityChanged: ((value: Enum.SafeAreaCompatibility) -> ())?,
	read onSandboxedChanged: ((value: boolean) -> ())?,
	read onScaleChanged: ((value: number) -> ())?,
	read onScaleTypeChanged: ((value: Enum.ScaleType) -> ())?,
	read onScreenInsetsChanged: ((value: Enum.ScreenInsets) -> ())?,
	read onScrollBarImageColor3Changed: ((value: Color3) -> ())?,
	read onScrollBarImageTransparencyChanged: ((value: number) -> ())?,
	read onScrollBarThicknessChanged: ((value: number) -> ())?,
	read onScrollWheelInputEnabledChanged: ((value: boolean) -> ())?,
	read onScrollingDirectionChanged: ((value: Enum.ScrollingDirection) -> ())?,
	read onScrollingEnabledChanged: ((value: boolean) -> ())?,
	read onSecondaryActivated: ((inputObject: InputObject) -> ())?,
	read onSelectableChanged: ((value: boolean) -> ())?,
	read onSelectedChanged: ((value: boolean) -> ())?,
	read onSelectionBehaviorDownChanged: ((value: Enum.SelectionBehavior) -> ())?,
	read onSelectionBehaviorLeftChanged: ((value: Enum.SelectionBehavior) -> ())?,
	read onSelectionBehaviorRightChanged: ((value: Enum.SelectionBehavior) -> ())?,
	read onSelectionBehaviorUpChanged: ((value: Enum.SelectionBehavior) -> ())?,
	read onSelectionChanged: ((amISelected: boolean, previousSelection: GuiObject, newSelection: GuiObject) -> ())?,
	read onSelectionGained: (() -> ())?,
	read onSelectionGroupChanged: ((value: boolean) -> ())?,
	read onSelectionImageObjectChanged: ((value: GuiObject?) -> ())?,
	read onSelectionLost: (() -> ())?,
	read onSelectionModeDragSpeedChanged: ((value: UDim2) -> ())?,
	read onSelectionModeRotateSpeedChanged: ((value: number) -> ())?,
	read onSelectionOrderChanged: ((value: number) -> ())?,
	read onSelectionStartChanged: ((value: number) -> ())?,
	read onShowBehindParentChanged: ((value: boolean) -> ())?,
	read onShowNativeInputChanged: ((value: boolean) -> ())?,
	read onShrinkRatioChanged: ((value: number) -> ())?,
	read onSizeChanged: ((value: UDim2) -> ())?,
	read onSizeConstraintChanged: ((value: Enum.SizeConstraint) -> ())?,
	read onSizeOffsetChanged: ((value: Vector2) -> ())?,
	read onSizingModeChanged: ((value: Enum.SurfaceGuiSizingMode) -> ())?,
	read onSliceCenterChanged: ((value: Rect) -> ())?,
	read onSliceScaleChanged: ((value: number) -> ())?,
	read onSortOrderChanged: ((value: Enum.SortOrder) -> ())?,
	read onSpreadChanged: ((value: UDim2) -> ())?,
	read onStartCornerChanged: ((value: Enum.StartCorner) -> ())?,
	read onStatusChanged: ((value: Enum.AdUnitStatus) -> ())?,
	read onStopped: ((page: GuiObject) -> ())?,
	read onStrokeSizingModeChanged: ((value: Enum.StrokeSizingMode) -> ())?,
	read onStudsOffsetChanged: ((value: Vector3) -> ())?,
	read onStudsOffsetWorldSpaceChanged: ((value: Vector3) -> ())?,
	read onStyleChanged: ((value: any) -> ())?,
	read onStyledPropertiesChanged: (() -> ())?,
	read onTargetChanged: ((value: TextChannel?) -> ())?,
	read onTextBoundsChanged: ((value: Vector2) -> ())?,
	read onTextChanged: ((value: string) -> ())?,
	read onTextColor3Changed: ((value: Color3) -> ())?,
	read onTextColorChanged: ((value: BrickColor) -> ())?,
	read onTextDirectionChanged: ((value: Enum.TextDirection) -> ())?,
	read onTextEditableChanged: ((value: boolean) -> ())?,
	read onTextFitsChanged: ((value: boolean) -> ())?,
	read onTextScaledChanged: ((value: boolean) -> ())?,
	read onTextSizeChanged: ((value: number) -> ())?,
	read onTextStrokeColor3Changed: ((value: Color3) -> ())?,
	read onTextStrokeTransparencyChanged: ((value: number) -> ())?,
	read onTextTransparencyChanged: ((value: number) -> ())?,
	read onTextTruncateChanged: ((value: Enum.TextTruncate) -> ())?,
	read onTextWrapChanged: ((value: boolean) -> ())?,
	read onTextWrappedChanged: ((value: boolean) -> ())?,
	read onTextXAlignmentChanged: ((value: Enum.TextXAlignment) -> ())?,
	read onTextYAlignmentChanged: ((value: Enum.TextYAlignment) -> ())?,
	read onThicknessChanged: ((value: number) -> ())?,
	read onTileModeChanged: ((value: Enum.GradientTileMode) -> ())?,
	read onTileSizeChanged: ((value: UDim2) -> ())?,
	read onTimeLengthChanged: ((value: number) -> ())?,
	read onTimePositionChanged: ((value: number) -> ())?,
	read onToolPunchThroughDistanceChanged: ((value: number) -> ())?,
	read onTopImageChanged: ((value: string) -> ())?,
	read onTopImageContentChanged: ((value: Content) -> ())?,
	read onTopLeftRadiusChanged: ((value: UDim) -> ())?,
	read onTopRightRadiusChanged: ((value: UDim) -> ())?,
	read onTouchInputEnabledChanged: ((value: boolean) -> ())?,
	read onTouchLongPress: ((touchPositions: { Vector2 }, state: Enum.UserInputState) -> ())?,
	read onTouchPan: ((touchPositions: { Vector2 }, totalTranslation: Vector2, velocity: Vector2, state: Enum.UserInputState) -> ())?,
	read onTouchPinch: ((touchPositions: { Vector2 }, scale: number, velocity: number, state: Enum.UserInputState) -> ())?,
	read onTouchRotate: ((touchPositions: { Vector2 }, rotation: number, velocity: number, state: Enum.UserInputState) -> ())?,
	read onTouchSwipe: ((swipeDirection: Enum.SwipeDirection, numberOfTouches: number) -> ())?,
	read onTouchTap: ((touchPositions: { Vector2 }) -> ())?,
	read onTransparencyChanged: ((value: any) -> ())?,
	read onTweenTimeChanged: ((value: number) -> ())?,
	read onTypeChanged: ((value: Enum.GradientType) -> ())?,
	read onUIDragSpeedAxisMappingChanged: ((value: Enum.UIDragSpeedAxisMapping) -> ())?,
	read onUseDefaultFontChanged: ((value: boolean) -> ())?,
	read onVerticalAlignmentChanged: ((value: Enum.VerticalAlignment) -> ())?,
	read onVerticalFlexChanged: ((value: Enum.UIFlexAlignment) -> ())?,
	read onVerticalScrollBarInsetChanged: ((value: Enum.ScrollBarInset) -> ())?,
	read onVerticalScrollBarPositionChanged: ((value: Enum.VerticalScrollBarPosition) -> ())?,
	read onVideoChanged: ((value: string) -> ())?,
	read onVideoColor3Changed: ((value: Color3) -> ())?,
	read onVideoContentChanged: ((value: Content) -> ())?,
	read onVideoRectOffsetChanged: ((value: Vector2) -> ())?,
	read onVideoRectSizeChanged: ((value: Vector2) -> ())?,
	read onVideoTransparencyChanged: ((value: number) -> ())?,
	read onVisibleChanged: ((value: boolean) -> ())?,
	read onVolumeChanged: ((value: number) -> ())?,
	read onWiringChanged: ((connected: boolean, pin: string, wire: Wire, instance: Instance) -> ())?,
	read onWrapsChanged: ((value: boolean) -> ())?,
	read onZIndexBehaviorChanged: ((value: Enum.ZIndexBehavior) -> ())?,
	read onZIndexChanged: ((value: number) -> ())?,
	read onZOffsetChanged: ((value: number) -> ())?,
}

--- Options of `screenScale` and `autoScale`.
export type ReadScaleOptions = {
	--- The size of the viewport that the UI was designed on, where the factor is 1.
	read reference: Source<Vector2>,
	--- The least factor, which keeps text readable on a phone. There is none by default.
	read min: Source<number>?,
	--- The greatest factor. There is none by default.
	read max: Source<number>?,
}

--- Options of `dialogServer`.
export type ReadServerOptions = {
	--- Joins the server and the clients that give the same name. Default `"default"`.
	read channel: string?,
	--- The most dialogs that one player can have open, counting those on screen. Default 32.
	read queueLimit: number?,
}

--- Options of `showWhen`.
export type ReadShowOptions<T = Instance> = {
	--- Replaces the writing of `Visible` or `Enabled`.
	read apply: Apply<T>?,
}

--- Options of `sortable`.
export type ReadSortableOptions = {
	--- Called when a child is dropped in a new place. Remove the item at `from`, then insert it at `to`. Both count from
	--- 0, among the visible children that have a handle, as the list is at the drop. A drop well to the side of the list
	--- moves nothing.
	read onReorder: (from: number, to: number, child: GuiObject) -> (),
	--- Turning this off cancels a drag. The default is `true`.
	read enabled: Source<boolean>?,
	--- The part to drag a child by. A child without one, such as a heading, is not an item. The default is the child.
	read handle: ((child: GuiObject) -> GuiObject?)?,
	--- The seconds that a finger must rest on a child. The default is 0.3 where that finger could also scroll, or else 0.
	read holdDelay: WideSource<number?>?,
	--- What a child carries to drop zones, read as a drag starts. One outside the list that takes it prevents the move.
	read payload: ((child: GuiObject) -> Payload?)?,
	--- The button that picks up and drops the selected child. The default is `ButtonA`, and `false` is none.
	read gamepadButton: (Enum.KeyCode | false)?,
}

--- Options of `spring`.
export type ReadSpringOptions<T> = {
	--- The undamped angular frequency, in radians a second. Default 10. At 0 the spring is paused.
	read speed: Source<number>?,
	--- The damping ratio: below 1 it overshoots, above 1 it creeps, at 0 it never rests. Default 1.
	read damping: Source<number>?,
	--- About how many seconds a move seems to take: the period of the undamped spring. At 0 it jumps.
	read duration: Source<number>?,
	--- From 0, no overshoot, to 1, swinging for ever. Default 0.
	read bounce: Source<number>?,
	--- Moves even for a player who has asked for reduced motion.
	read ignoreReducedMotion: boolean?,
	--- Where it starts. By default it starts at rest on its goal.
	read from: T?,
	--- Moves only when `step` is called.
	read manual: boolean?,
	--- Turns a type of your own into numbers and back.
	read codec: Codec<any>?,
}

--- Options of `state`.
export type ReadStateOptions<T> = {
	--- Decides whether a write is no change. The default is `==`, with NaN equal to NaN.
	read equals: ((current: T, incoming: T) -> boolean)?,
}

--- Options of `showTagged` and `switchTags`.
export type ReadTagOptions<T = Instance> = {
	--- Replaces the writing of `Visible` or `Enabled`.
	read apply: Apply<T>?,
	--- Only descendants of this, or of one of these, are managed. The default is the local player's PlayerGui.
	read root: (Instance | { any })?,
}

--- Options of `timeline`.
export type ReadTimelineOptions = {
	--- How many times `play` starts over at the end. -1 is for ever, and the default is 0.
	read repeats: number?,
	--- Moves even for a player who has asked for reduced motion.
	read ignoreReducedMotion: boolean?,
}

--- Options of `toastView`. All but `corner` also apply to the banner of its questions and conversations.
export type ReadToastOptions = {
	read theme: (BannerTheme | { [string]: any })?,
	read theme: ReadBannerTheme?,
	--- Images by the name that a dialog's `thumbnail` gives. An asset id needs no entry.
	read thumbnails: { [string]: string }?,
	--- Of the ScreenGui. Default 100.
	read displayOrder: number?,
	--- Where to draw instead of in a ScreenGui of its own, such as a story's target.
	read parent: GuiBase2d?,
	--- Where the stack starts. Default `"BottomRight"`, or `"TopRight"` with touch, clear of the jump button.
	read corner: WideSource<Corner>?,
}

--- A side of a control.
export type Side = "top" | "bottom" | "left" | "right"

--- Options of `tooltip`.
export type ReadTooltipOptions = {
	--- Where it goes if there is room. The default is `"top"`.
	read side: WideSource<Side>?,
	--- The pixels between it and the control, before any UIScale. The default is 8.
	read gap: Source<number>?,
	--- The seconds of hover or selection before it shows. The default is 0.4.
	read delay: Source<number>?,
	--- While `false`, it does not show.
	read enabled: Source<boolean>?,
}

--- Options of `tween`.
export type ReadTweenOptions<T> = {
	--- The seconds that one way takes. Default 0.3.
	read duration: Source<number>?,
	--- Default Quad, Out.
	read easing: (Easing | Readable<Easing>)?,
	--- The seconds to wait before it plays, and before each repeat. Default 0.
	read delay: Source<number>?,
	--- How many times it plays again. -1 is for ever. Default 0.
	read repeats: Source<number>?,
	--- Whether each play goes back to where it started. Default false.
	read reverses: Source<boolean>?,
	--- Where it starts. By default it starts at rest on its goal.
	read from: T?,
	--- Moves even for a player who has asked for reduced motion.
	read ignoreReducedMotion: boolean?,
	--- Turns a type of your own into numbers and back.
	read codec: Codec<any>?,
}

--- The progress of async work. Its three values always change together.
export type Resource<T> = {
	--- Whether a run is under way.
	loading: Readable<boolean>,
	--- The result of the last run that succeeded. It stays during later runs, and when they fail.
	value: Readable<T?>,
	--- What the latest run threw or was rejected with. A new run clears it.
	error: Readable<any>,
	--- Runs the work again, although no input has changed.
	refresh: (self: {}) -> (),
	--- Cancels the run under way and stops following the inputs.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- Options of `screenScale` and `autoScale`.
export type ScaleOptions = {
	--- The size of the viewport that the UI was designed on, where the factor is 1.
	reference: Source<Vector2>,
	--- The least factor, which keeps text readable on a phone. There is none by default.
	min: Source<number>?,
	--- The greatest factor. There is none by default.
	max: Source<number>?,
}

--- A scope of Fusion 0.3. With 0.2, an array that you give to `[Cleanup]` or `Fusion.cleanup`.
export type Scope = { any }

--- Where `scrollTo` puts a row. `"nearest"` scrolls as little as shows all of it.
export type ScrollAlignment = "start" | "center" | "end" | "nearest"

--- Options of `dialogServer`.
export type ServerOptions = {
	--- Joins the server and the clients that give the same name. Default `"default"`.
	channel: string?,
	--- The most dialogs that one player can have open, counting those on screen. Default 32.
	queueLimit: number?,
}

--- Options of `showWhen`.
export type ShowOptions<T = Instance> = {
	--- Replaces the writing of `Visible` or `Enabled`.
	apply: Apply<T>?,
}

--- What `sortable` returns.
export type Sortable = {
	--- The child that the player is holding, if any.
	dragging: Readable<GuiObject?>,
	--- Ends a drag, and reports no move.
	cancel: (self: {}) -> (),
	--- Cancels, and disconnects everything.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- Options of `sortable`.
export type SortableOptions = {
	--- Called when a child is dropped in a new place. Remove the item at `from`, then insert it at `to`. Both count from
	--- 0, among the visible children that have a handle, as the list is at the drop. A drop well to the side of the list
	--- moves nothing.
	onReorder: (from: number, to: number, child: GuiObject) -> (),
	--- Turning this off cancels a drag. The default is `true`.
	enabled: Source<boolean>?,
	--- The part to drag a child by. A child without one, such as a heading, is not an item. The default is the child.
	handle: ((child: GuiObject) -> GuiObject?)?,
	--- The seconds that a finger must rest on a child. The default is 0.3 where that finger could also scroll, or else 0.
	holdDelay: WideSource<number?>?,
	--- What a child carries to drop zones, read as a drag starts. One outside the list that takes it prevents the move.
	payload: ((child: GuiObject) -> Payload?)?,
	--- The button that picks up and drops the selected child. The default is `ButtonA`, and `false` is none.
	gamepadButton: (Enum.KeyCode | false)?,
}

--- How fast a `T` changes, per second. It is a `T` itself wherever a `T` can hold any rate.
export type Velocity<T> = any

--- A value that springs towards a goal, and keeps its velocity when that changes. `V` is the type of its velocity.
export type Spring<T, V = Velocity<T>> = {
	--- Returns the value, and makes the running effect or computed depend on it.
	get: (self: {}) -> T,
	--- Returns the value without depending on it.
	peek: (self: {}) -> T,
	--- Calls `listener` on each later change, until it is disposed or the current owner ends.
	subscribe: (self: {}, listener: (value: T, previous: T) -> ()) -> Dispose,
	--- Derives a lazy, cached value from this one.
	map: <Result>(self: {}, transform: (value: T) -> Result) -> Mapped<Result>,
	--- False from when it starts to move until it rests or is destroyed.
	settled: Readable<boolean>,
	--- Replaces the goal, and moves on from where it is. The Source that it followed before no longer counts.
	setGoal: (self: {}, goal: Source<T>) -> (),
	--- Comes to rest on the goal now. Given a goal, it calls `setGoal` first.
	snap: (self: {}, goal: Source<T>?) -> (),
	--- Calls `callback` on each arrival, after listeners have seen the value, until disposed or the owner ends.
	onSettle: (self: {}, callback: (value: T) -> ()) -> Dispose,
	--- Stops it where it is, for good. Later calls of its methods do nothing.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
	--- The change per second.
	velocity: Readable<V>,
	--- Puts it somewhere else, keeping goal and velocity.
	setPosition: (self: {}, position: T) -> (),
	--- Replaces the velocity.
	setVelocity: (self: {}, velocity: V) -> (),
	--- Adds to the velocity.
	impulse: (self: {}, velocity: V) -> (),
	--- Advances by `deltaTime` seconds. Meant for a spring made with `manual = true`.
	step: (self: {}, deltaTime: number) -> (),
}

--- Options of `spring`.
export type SpringOptions<T> = {
	--- The undamped angular frequency, in radians a second. Default 10. At 0 the spring is paused.
	speed: Source<number>?,
	--- The damping ratio: below 1 it overshoots, above 1 it creeps, at 0 it never rests. Default 1.
	damping: Source<number>?,
	--- About how many seconds a move seems to take: the period of the undamped spring. At 0 it jumps.
	duration: Source<number>?,
	--- From 0, no overshoot, to 1, swinging for ever. Default 0.
	bounce: Source<number>?,
	--- Moves even for a player who has asked for reduced motion.
	ignoreReducedMotion: boolean?,
	--- Where it starts. By default it starts at rest on its goal.
	from: T?,
	--- Moves only when `step` is called.
	manual: boolean?,
	--- Turns a type of your own into numbers and back.
	codec: Codec<any>?,
}

--- What `state` returns.
export type State<T> = {
	--- Returns the value, and makes the running effect or computed depend on it.
	get: (self: {}) -> T,
	--- Returns the value without depending on it.
	peek: (self: {}) -> T,
	--- Calls `listener` on each later change, until it is disposed or the current owner ends.
	subscribe: (self: {}, listener: (value: T, previous: T) -> ()) -> Dispose,
	--- Derives a lazy, cached value from this one.
	map: <Result>(self: {}, transform: (value: T) -> Result) -> Mapped<Result>,
	--- Replaces the value. An equal value changes nothing.
	set: (self: {}, value: T) -> (),
	--- Sets the value to what `transform` makes of the current one, without depending on it.
	update: (self: {}, transform: (value: T) -> T) -> (),
	--- Tells observers that the value changed in place, as a table does.
	notify: (self: {}) -> (),
	--- Flips a boolean.
	toggle: (self: ReadableOf<boolean>) -> (),
	--- Adds `by`, or 1, to a number.
	increment: (self: ReadableOf<number>, by: number?) -> (),
	--- Subtracts `by`, or 1, from a number.
	decrement: (self: ReadableOf<number>, by: number?) -> (),
}

--- Options of `state`.
export type StateOptions<T> = {
	--- Decides whether a write is no change. The default is `==`, with NaN equal to NaN.
	equals: ((current: T, incoming: T) -> boolean)?,
}

--- The properties that a step can move: those that all of its targets have.
export type StepValues = Goals

--- One step of a timeline. `T` is the class of its target.
export type Step<T = Instance> = {
	--- Starts when the step before it starts.
	together: boolean?,
	--- Starts this many seconds before the steps before it have ended.
	overlap: number?,
	--- The seconds that one way takes. Default 0.3.
	duration: Source<number>?,
	--- Default Quad, Out.
	easing: (Easing | Readable<Easing>)?,
	--- The seconds to wait before it plays, and before each repeat. Default 0.
	delay: Source<number>?,
	--- How many times it plays again. -1 is for ever. Default 0.
	repeats: Source<number>?,
	--- Whether each play goes back to where it started. Default false.
	reverses: Source<boolean>?,
	--- An Instance, or a list of them.
	target: (T | { T })?,
	--- Where the properties end. One that is only in `from` ends at the value it has when the timeline is made.
	to: StepValues?,
	--- Where they start. By default, wherever they are when the step starts.
	from: StepValues?,
	--- The seconds from one target's start to the next one's. Default 0.
	stagger: number?,
	wait: number?,
	call: (() -> ())?,
}

--- The value at one progress, and the easing of the stretch that leads to it, which is linear by default.
export type Stop<T> = { any }

--- Options of `showTagged` and `switchTags`.
export type TagOptions<T = Instance> = {
	--- Replaces the writing of `Visible` or `Enabled`.
	apply: Apply<T>?,
	--- Only descendants of this, or of one of these, are managed. The default is the local player's PlayerGui.
	root: (Instance | { any })?,
}

--- The options of a list whose rows are copies of one that was drawn in Studio.
export type TemplateListOptions<T, Key = any> = ListOptions<T, Key>

--- Steps laid out in time. It starts paused at 0.
export type Timeline = {
	--- The seconds from its start to its end.
	duration: number,
	--- From 0 at its start to 1 at its end.
	progress: Readable<number>,
	--- Whether it is playing, either way.
	playing: Readable<boolean>,
	--- Plays forwards from where it is, or from the start if it is at the end. Resolves with true at the end, or with
	--- false if it is paused, reversed or destroyed first.
	play: (self: {}) -> Promise<boolean>,
	--- Plays backwards from where it is, without its callbacks. Resolves as `play` does, with true at the start.
	reverse: (self: {}) -> Promise<boolean>,
	--- Stops it where it is, until `play` or `reverse`.
	pause: (self: {}) -> (),
	--- Jumps to a time, without the callbacks in between. If it was playing, it plays on from there.
	seek: (self: {}, seconds: number) -> (),
	--- Stops it for good, and leaves the properties where they are. Later calls of its methods do nothing.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- Options of `timeline`.
export type TimelineOptions = {
	--- How many times `play` starts over at the end. -1 is for ever, and the default is 0.
	repeats: number?,
	--- Moves even for a player who has asked for reduced motion.
	ignoreReducedMotion: boolean?,
}

--- Options of `toastView`. All but `corner` also apply to the banner of its questions and conversations.
export type ToastOptions = {
	theme: (BannerTheme | { [string]: any })?,
	read theme: ReadBannerTheme?,
	--- Images by the name that a dialog's `thumbnail` gives. An asset id needs no entry.
	thumbnails: { [string]: string }?,
	--- Of the ScreenGui. Default 100.
	displayOrder: number?,
	--- Where to draw instead of in a ScreenGui of its own, such as a story's target.
	parent: GuiBase2d?,
	--- Where the stack starts. Default `"BottomRight"`, or `"TopRight"` with touch, clear of the jump button.
	corner: WideSource<Corner>?,
}

--- Options of `tooltip`.
export type TooltipOptions = {
	--- Where it goes if there is room. The default is `"top"`.
	side: WideSource<Side>?,
	--- The pixels between it and the control, before any UIScale. The default is 8.
	gap: Source<number>?,
	--- The seconds of hover or selection before it shows. The default is 0.4.
	delay: Source<number>?,
	--- While `false`, it does not show.
	enabled: Source<boolean>?,
}

--- A GUI's names and classes, as `inlay types` writes them and `whenChild` checks them.
export type Tree = {
	--- Its class, or one that it inherits from.
	className: string,
	--- How many siblings have its name, if more than one. Each of them has to fit.
	count: number?,
	--- Its children by name. It may have others too.
	children: { [string]: Branch }?,
	--- The name of the GUI itself.
	name: string,
}

--- How a spring feels: `speed` and `damping`, or `duration` and `bounce`. Any of them can override a preset.
export type Tuning = {
	--- The undamped angular frequency, in radians a second. Default 10. At 0 the spring is paused.
	speed: Source<number>?,
	--- The damping ratio: below 1 it overshoots, above 1 it creeps, at 0 it never rests. Default 1.
	damping: Source<number>?,
	--- About how many seconds a move seems to take: the period of the undamped spring. At 0 it jumps.
	duration: Source<number>?,
	--- From 0, no overshoot, to 1, swinging for ever. Default 0.
	bounce: Source<number>?,
}

--- A value that moves to its goal in a fixed time.
export type Tween<T> = Moving<T>

--- Options of `tween`.
export type TweenOptions<T> = {
	--- The seconds that one way takes. Default 0.3.
	duration: Source<number>?,
	--- Default Quad, Out.
	easing: (Easing | Readable<Easing>)?,
	--- The seconds to wait before it plays, and before each repeat. Default 0.
	delay: Source<number>?,
	--- How many times it plays again. -1 is for ever. Default 0.
	repeats: Source<number>?,
	--- Whether each play goes back to where it started. Default false.
	reverses: Source<boolean>?,
	--- Where it starts. By default it starts at rest on its goal.
	from: T?,
	--- Moves even for a player who has asked for reduced motion.
	ignoreReducedMotion: boolean?,
	--- Turns a type of your own into numbers and back.
	codec: Codec<any>?,
}

--- A running list.
export type VirtualList<Key = any> = {
	--- Scrolls to the item with this key, by default to the start of the view. Returns whether there is such an item.
	scrollTo: (self: {}, key: Key, alignment: ScrollAlignment?) -> boolean,
	--- Destroys the rows, and puts the frame back as it was.
	destroy: (self: {}) -> (),
	--- The same as `destroy`, for Maid, Trove and Janitor.
	Destroy: (self: {}) -> (),
}

--- A Readable that can also be set.
export type Writable<T> = {
	--- Returns the value, and makes the running effect or computed depend on it.
	get: (self: {}) -> T,
	--- Returns the value without depending on it.
	peek: (self: {}) -> T,
	--- Calls `listener` on each later change, until it is disposed or the current owner ends.
	subscribe: (self: {}, listener: (value: T, previous: T) -> ()) -> Dispose,
	--- Derives a lazy, cached value from this one.
	map: <Result>(self: {}, transform: (value: T) -> Result) -> Mapped<Result>,
	--- Replaces the value. An equal value changes nothing.
	set: (self: {}, value: T) -> (),
}

export type CoreModule = {
	effect: (fn: () -> ...any) -> Dispose,
	external: <T>(options: ExternalOptions<T>) -> Readable<T>,
	read external: <T>(options: ReadExternalOptions<T>) -> Readable<T>,
	computed: <T>(fn: () -> T) -> Readable<T>,
	isReadable: (value: unknown) -> boolean,
	isWritable: (value: unknown) -> boolean,
	observe: <T>(source: Source<T>, apply: (value: T) -> ()) -> Dispose,
	read observe: <T>(source: LiveSource<T>, apply: (value: T) -> ()) -> Dispose,
	read: (<T>(source: ReadableOf<T>) -> T) & ((source: any) -> any),
	read read: <T>(source: LiveSource<T>) -> T,
	toReadable: <T>(source: Source<T>) -> Readable<T>,
	read toReadable: <T>(source: LiveSource<T>) -> Readable<T>,
	state: <T>(initial: T, ...StateOptions<T>) -> State<T>,
	read state: <T>(initial: T, options: ReadStateOptions<T>?) -> State<T>,
	batch: <T...>(fn: () -> T...) -> T...,
	untrack: <T...>(fn: () -> T...) -> T...,
	clean: (cleanup: Cleanup) -> (),
	createContext: <T>(fallback: T) -> Context<T>,
	onCleanup: (cleanup: Cleanup) -> (),
	root: (fn: () -> ()) -> Dispose,
	scope: (fn: () -> ()) -> Dispose,
	createEvent: (onListened: (() -> ...any)?) -> Emitter<...any>,
	onFrame: (callback: (deltaTime: number) -> (), phase: FramePhase?) -> Dispose,
	whenDestroyed: (instance: Instance, fn: () -> ()) -> Dispose,
	openScope: (fn: (dispose: Dispose) -> (), instance: Instance?) -> Dispose,
}

export type ReactiveStateModule = {
	batch: <T...>(fn: () -> T...) -> T...,
	computed: <T>(fn: () -> T) -> Readable<T>,
	createContext: <T>(fallback: T) -> Context<T>,
	effect: (fn: () -> ...any) -> Dispose,
	onCleanup: (cleanup: Cleanup) -> (),
	read: (<T>(source: ReadableOf<T>) -> T) & ((source: any) -> any),
	read read: <T>(source: LiveSource<T>) -> T,
	root: (fn: () -> ()) -> Dispose,
	scope: (fn: () -> ()) -> Dispose,
	state: <T>(initial: T, ...StateOptions<T>) -> State<T>,
	read state: <T>(initial: T, options: ReadStateOptions<T>?) -> State<T>,
	untrack: <T...>(fn: () -> T...) -> T...,
	debounced: <T>(source: Source<T>, seconds: number) -> Delayed<T>,
	read debounced: <T>(source: LiveSource<T>, seconds: number) -> Delayed<T>,
	throttled: <T>(source: Source<T>, seconds: number) -> Delayed<T>,
	read throttled: <T>(source: LiveSource<T>, seconds: number) -> Delayed<T>,
	fromAttribute: <T>(instance: Instance, name: string, fallback: T?) -> Readable<T>,
	fromProperty: (instance: Instance, property: string) -> Readable<any>,
	fromSignal: <T>(signal: Connectable, read: () -> T) -> Readable<T>,
	mapKeyed: <T, U>(list: Source<{ T }>, keyOf: (item: T, index: number) -> unknown, render: (item: Readable<T>, index: Readable<number>) -> U) -> KeyedList<U>,
	read mapKeyed: <T, U>(list: Source<{ T }>, keyOf: (item: T, ...any) -> unknown, render: (item: Readable<T>, index: Readable<number>) -> U) -> KeyedList<U>,
	rendered: <T>(sample: () -> T) -> Readable<T>,
	resource: <T>(load: () -> (PromiseOf<T> | T)) -> Resource<T>,
}

export type HydrateModule = {
	create: (className: ClassName, ...Props) -> any,
	read create: (className: ClassName, props: ReadProps?) -> any,
	hydrate: (instance: Instance, props: Props) -> Dispose,
	read hydrate: (instance: Instance, props: ReadProps) -> Dispose,
	mergeProps: (...Props?) -> Props,
	read mergeProps: (...ReadProps?) -> Props,
	mount: (component: () -> Children, parent: Instance) -> Dispose,
	ofClass: (className: ClassName, props: Props) -> OfClass,
	read ofClass: (className: ClassName, props: ReadProps) -> OfClass,
	splitProps: (props: {}, ...string) -> ({ [string]: any }, Props),
	stageGui: (gui: ScreenGui) -> Dispose,
	twoWay: <T>(state: Writable<T>) -> TwoWay<T>,
	whenChild: (parent: Instance, child: string | Tree, setUp: (child: any) -> ...any) -> Dispose,
}

export type SpringModule = {
	animate: (instance: Instance, goals: Goals, ...AnimateOptions) -> Dispose,
	read animate: (instance: Instance, goals: Goals, options: ReadAnimateOptions?) -> Dispose,
	presets: { smooth: Preset, snappy: Preset, bouncy: Preset, gentle: Preset },
	spring: <T>(goal: Source<T>, ...SpringOptions<T>) -> Spring<T>,
	read spring: <T>(goal: Source<T>, options: ReadSpringOptions<any>?) -> Spring<WithoutFunctions<T>>,
}

export type TweenModule = {
	keyframes: (progress: Source<number>, stops: { Stop<any> }, ...KeyframesOptions) -> Readable<any>,
	read keyframes: (progress: Source<number>, stops: { Stop<any> }, options: ReadKeyframesOptions?) -> Readable<any>,
	timeline: (steps: { Step<any> }, ...TimelineOptions) -> Timeline,
	read timeline: (steps: { Step<any> }, options: ReadTimelineOptions?) -> Timeline,
	tween: <T>(goal: Source<T>, options: (TweenInfo | TweenOptions<T> | {})?) -> Tween<T>,
	read tween: <T>(goal: Source<T>, options: (TweenInfo | ReadTweenOptions<any>)?) -> Tween<WithoutFunctions<T>>,
}

export type PresenceModule = {
	glide: (list: GuiObject, ...GlideOptions) -> Dispose,
	read glide: (list: GuiObject, options: ReadGlideOptions?) -> Dispose,
	mapPresence: <T, U>(list: Source<{ T }>, keyOf: (item: T, index: number) -> unknown, render: (item: Readable<T>, index: Readable<number>, present: Present) -> U, ...MapPresenceOptions) -> KeyedList<U>,
	read mapPresence: <T, U>(list: Source<{ T }>, keyOf: (item: T, ...any) -> unknown, render: (item: Readable<T>, index: Readable<number>, present: Present) -> U, options: ReadMapPresenceOptions?) -> KeyedList<U>,
	presence: <U>(when: WideSource<boolean?>, render: (present: Present) -> U, ...PresenceOptions) -> Presence<U>,
	read presence: <U>(when: WideSource<boolean?>, render: (present: Present) -> U, options: ReadPresenceOptions?) -> Presence<U>,
	showPresence: (window: GuiObject | LayerCollector, when: WideSource<boolean?>, setUp: (present: Present) -> (), ...PresenceOptions) -> Dispose,
	read showPresence: (window: GuiObject | LayerCollector, when: WideSource<boolean?>, setUp: (present: Present) -> (), options: ReadPresenceOptions?) -> Dispose,
}

export type InputLayoutModule = {
	byLayout: (cases: LayoutCases<any>) -> Readable<any>,
	hotkey: (bindings: HotkeyBindings, handler: (() -> ())?, ...HotkeyOptions) -> Hotkey,
	read hotkey: (bindings: ReadHotkeyBindings, handler: (() -> ())?, options: ReadHotkeyOptions?) -> Hotkey,
	inputLayout: Readable<Layout>,
	layoutOverride: Writable<Layout?>,
	keyHint: (controls: LayoutCases<WideSource<Control | InputAction>> | InputAction) -> Readable<KeyHint>,
	layoutChanged: Listenable<(Layout, Layout)>,
	setLayoutThresholds: (changes: LayoutThresholds) -> (),
	read setLayoutThresholds: (changes: ReadLayoutThresholds) -> (),
	whileLayout: (layout: Layout, fn: () -> ...any) -> Dispose,
}

export type ScreenModule = {
	autoScale: (options: ScaleOptions) -> (gui: ScreenGui) -> Dispose,
	read autoScale: (options: ReadScaleOptions) -> (gui: ScreenGui) -> Dispose,
	byDisplay: (cases: DisplayCases<any>) -> Readable<any>,
	displaySize: Readable<DisplaySize>,
	safeArea: Readable<Rect>,
	topbarInset: Readable<Rect>,
	screenScale: (options: ScaleOptions) -> Readable<number>,
	read screenScale: (options: ReadScaleOptions) -> Readable<number>,
	preferredTextSize: Readable<Enum.PreferredTextSize>,
	preferredTransparency: Readable<number>,
	reducedMotion: Readable<boolean>,
	orientation: Readable<Orientation>,
	viewport: Readable<Vector2>,
}

export type InteractionModule = {
	focusScope: (gui: GuiObject | LayerCollector, ...FocusScopeOptions) -> Dispose,
	read focusScope: (gui: GuiObject | LayerCollector, options: ReadFocusScopeOptions?) -> Dispose,
	interaction: (gui: GuiObject, ...InteractionOptions) -> Interaction,
	read interaction: (gui: GuiObject, options: ReadInteractionOptions?) -> Interaction,
	tooltip: (gui: GuiObject, render: (side: Readable<Side>) -> GuiObject, ...TooltipOptions) -> Dispose,
	read tooltip: (gui: GuiObject, render: (side: Readable<Side>) -> GuiObject, options: ReadTooltipOptions?) -> Dispose,
}

export type TagVisibilityModule = {
	showWhen: (element: Instance, when: Source<boolean>, ...ShowOptions<any>) -> Dispose,
	read showWhen: (element: Instance, when: Source<boolean>, options: ReadShowOptions<any>?) -> Dispose,
	LAYOUT_TAGS: {
		MouseKeyboard: "MouseKeyboardUI",
		Gamepad: "GamepadUI",
		Touch: "TouchUI",
	},
	showTagged: (tag: string, when: Source<boolean>, ...TagOptions<any>) -> Dispose,
	read showTagged: (tag: string, when: Source<boolean>, options: ReadTagOptions<any>?) -> Dispose,
	switchTags: <Mode>(mode: Source<Mode>, tags: ModeTags<Mode>, ...TagOptions<any>) -> Dispose,
	read switchTags: <Mode>(mode: LiveSource<Mode>, tags: ModeTags<Mode>, options: ReadTagOptions<any>?) -> Dispose,
}

export type DraggableModule = {
	draggable: (gui: GuiObject, ...DraggableOptions<GuiObject>) -> Draggable<GuiObject>,
	read draggable: (gui: GuiObject, options: ReadDraggableOptions<GuiObject>?) -> Draggable<GuiObject>,
	dropZone: (gui: GuiObject, ...DropZoneOptions<any>) -> DropZone,
	read dropZone: (gui: GuiObject, options: ReadDropZoneOptions<any>?) -> DropZone,
	dragKind: () -> DragKind<any>,
	sortable: (container: GuiObject, options: SortableOptions) -> Sortable,
	read sortable: (container: GuiObject, options: ReadSortableOptions) -> Sortable,
}

export type VirtualListModule = {
	virtualList: <T>(frame: ScrollingFrame, options: ListOptions<T, unknown>) -> VirtualList<any>,
	read virtualList: <T>(frame: ScrollingFrame, options: ReadListOptions<T, unknown>) -> VirtualList<any>,
}

export type DialogRemoteModule = {
	dialogClient: (...ClientOptions<any>) -> DialogClient<any>,
	read dialogClient: (options: ReadClientOptions<any>?) -> DialogClient<any>,
	escapeRichText: (text: string) -> string,
	dialogServer: (...ServerOptions) -> DialogServer<any>,
	read dialogServer: (options: ReadServerOptions?) -> DialogServer<any>,
	filterText: (text: string, author: Player, reader: Player?) -> Promise<string>,
	bannerView: (...BannerOptions) -> View<>,
	read bannerView: (options: ReadBannerOptions?) -> View<>,
	frameView: (frame: GuiObject, ...FrameOptions) -> View<>,
	read frameView: (frame: GuiObject, options: ReadFrameOptions?) -> View<>,
	toastView: (...ToastOptions) -> View<>,
	read toastView: (options: ReadToastOptions?) -> View<>,
}

export type ReactModule = (react: any) -> {
	--- Returns a Readable of a binding. It listens only while something observes it, so it needs no disposing.
	fromBinding: (binding: any) -> Readable<any>,
	--- Returns a ref for one element, which runs a behaviour on its Instance until the element unmounts. The behaviour
	--- restarts when `dependencies` change, and on no other render.
	useBehaviorRef: (behavior: Behavior<any>, dependencies: any) -> BehaviorRef<any>,
	--- Calls `create` in a scope that lasts until the component unmounts or `dependencies` change, and returns its result.
	--- Springs, effects and whatever else it starts end with that scope.
	useOwned: <T>(create: () -> T, dependencies: any) -> T,
	--- Returns a Readable of a prop, a piece of React state or a binding. It is the same Readable on every render, and
	--- takes a new value when a render is committed.
	useReadable: (prop: any) -> Readable<any>,
	--- Returns the value of a Source, and renders the component again when it changes.
	useValue: <T>(source: Source<T>) -> T,
	--- Returns the value of a Source, and renders the component again when it changes.
	read useValue: <T>(source: LiveSource<T>) -> T,
	--- Returns a binding that follows a Source, with no re-render. It is the same binding on every render.
	useValueBinding: <T>(source: Source<T>) -> any,
	--- Returns a binding that follows a Source, with no re-render. It is the same binding on every render.
	read useValueBinding: <T>(source: LiveSource<T>) -> any,
}

export type RoactModule = (roact: any) -> {
	--- Returns a ref that runs a behaviour on its Instance until the element unmounts. Make it once, outside `render`:
	--- Roact restarts a ref that has changed. Several elements may share it.
	behaviorRef: (behavior: Behavior<any>) -> (instance: any) -> (),
	--- Keeps keys of a component's state equal to Sources, until it unmounts or the returned function is called. Call it
	--- in the constructor. Changes that come in one batch cause one render.
	bindState: (component: any, sources: { [string]: any }) -> Dispose,
	--- Returns a Readable of a binding. It listens only while something observes it, so it needs no disposing.
	fromBinding: (binding: any) -> Readable<any>,
	--- Returns a binding that follows a Source, with no re-render. It listens only while a mounted element uses it, so it
	--- needs no disposing and can be made in `render`.
	toBinding: <T>(source: Source<T>) -> any,
	--- Returns a binding that follows a Source, with no re-render. It listens only while a mounted element uses it, so it
	--- needs no disposing and can be made in `render`.
	read toBinding: <T>(source: LiveSource<T>) -> any,
}

export type FusionModule = (fusion: any) -> {
	--- Returns a Writable of a Value. It listens only while something observes it, so it needs no disposing.
	fromState: (object: any) -> Writable<any>,
	--- Returns a Value that is linked both ways with a Writable, until Fusion cleans `scope` up.
	toState: (scope: Scope, source: any) -> any,
	--- Runs a behaviour on an Instance until it is destroyed or Fusion cleans `scope` up. Returns the Instance.
	withBehavior: <T>(scope: Scope, instance: T, behavior: Behavior<any>) -> T,
}

export type VideModule = (vide: any) -> {
	--- Returns an action that runs a behaviour on its Instance, until that is destroyed or the scope that made it ends.
	--- Its `callback` is what the `action` attribute of JSX takes.
	behaviorAction: (behavior: Behavior<any>) -> any,
	--- Returns a Writable of a source, or a Readable of a derived source or any function that reads sources. It listens
	--- only while something observes it, so it needs no disposing.
	fromSource: (source: any) -> Writable<any>,
	--- Returns a source that reads and writes a Writable. It updates Vide until the running scope ends.
	toSource: (source: any) -> any,
}

export type CharmModule = (charm: any) -> {
	--- Returns a Writable of an atom, or a Readable of a signal's getter, a computed or any function that reads them. It
	--- listens only while something observes it, so it needs no disposing.
	fromAtom: (getter: any, setter: any) -> Writable<any>,
	--- Returns an atom that reads and writes a Writable. It updates Charm until the current owner ends.
	toAtom: (source: any) -> any,
}

export type InlayModule = {
	--- Runs `fn` now, and again whenever something that it read changes. What `fn` makes, and a function that it returns,
	--- end before the next run and with the effect. `fn` must not yield.
	---
	--- An error in the first run ends the effect and is thrown to the caller. A later one goes to the output.
	effect: (fn: () -> ...any) -> Dispose,
	--- Creates a Readable over outside state. It is connected only while an effect or a listener depends on it, directly
	--- or through computeds. Otherwise each read, also through a computed, asks `read` again.
	external: <T>(options: ExternalOptions<T>) -> Readable<T>,
	--- Creates a Readable over outside state. It is connected only while an effect or a listener depends on it, directly
	--- or through computeds. Otherwise each read, also through a computed, asks `read` again.
	read external: <T>(options: ReadExternalOptions<T>) -> Readable<T>,
	--- Derives a value from whatever `fn` reads. It runs only when it is read and a source has changed, and it needs no
	--- disposing. `fn` must not yield. If it throws, each read throws until a source changes.
	computed: <T>(fn: () -> T) -> Readable<T>,
	--- Whether the value is a Readable. Safe on any value, also on objects that throw for unknown members.
	isReadable: (value: unknown) -> boolean,
	--- Whether the value is a Writable. Safe on any value.
	isWritable: (value: unknown) -> boolean,
	--- Calls `apply` with the value of any Source, now and on each change, untracked and unowned. If the first read or the
	--- first call throws, the error goes to the caller and nothing stays connected.
	observe: <T>(source: Source<T>, apply: (value: T) -> ()) -> Dispose,
	--- Calls `apply` with the value of any Source, now and on each change, untracked and unowned. If the first read or the
	--- first call throws, the error goes to the caller and nothing stays connected.
	read observe: <T>(source: LiveSource<T>, apply: (value: T) -> ()) -> Dispose,
	--- Returns the current value of any Source, and depends on it.
	read: (<T>(source: ReadableOf<T>) -> T) & ((source: any) -> any),
	--- Returns the current value of any Source, and depends on it.
	read read: <T>(source: LiveSource<T>) -> T,
	--- Returns a Readable of any Source. One that Inlay made is returned as it is.
	toReadable: <T>(source: Source<T>) -> Readable<T>,
	--- Returns a Readable of any Source. One that Inlay made is returned as it is.
	read toReadable: <T>(source: LiveSource<T>) -> Readable<T>,
	--- Creates a value that can be set to any item of the initial one's enum.
	state: <T>(initial: T, ...StateOptions<T>) -> State<T>,
	--- Creates a value that can be set to any item of the initial one's enum.
	read state: <T>(initial: T, options: ReadStateOptions<T>?) -> State<T>,
	--- Calls `fn` and returns its result. Effects and listeners wait until it ends and then run once, even if it throws.
	--- Reads inside it see the writes at once. `fn` must not yield.
	batch: <T...>(fn: () -> T...) -> T...,
	--- Calls `fn` and returns its result, without depending on what it reads. The current owner stays the same.
	untrack: <T...>(fn: () -> T...) -> T...,
	--- Ends something now: calls a function, disconnects a connection, cancels a thread, destroys anything else.
	clean: (cleanup: Cleanup) -> (),
	--- Creates a context, such as a theme. Provide a Readable if the value changes.
	createContext: <T>(fallback: T) -> Context<T>,
	--- Ends `cleanup` when the current scope ends, or before the current effect runs again. Newest ends first.
	onCleanup: (cleanup: Cleanup) -> (),
	--- A `scope` that does not end with the current owner.
	root: (fn: () -> ()) -> Dispose,
	--- Calls `fn` untracked, and returns a function that ends everything it made. That also ends with the current owner.
	--- If `fn` throws, what it made is ended and the error is thrown on. It may yield wherever its caller may.
	scope: (fn: () -> ()) -> Dispose,
	--- Creates an event that costs nothing until someone listens. A connection ends with the current owner.
	---
	--- `onListened` runs for the first connection. What it starts or returns ends after the last.
	createEvent: (onListened: (() -> ...any)?) -> Emitter<...any>,
	--- Calls `callback` each frame: before rendering on a client, on Heartbeat on a server. The callbacks of a phase run
	--- in one batch, in the order they were added, and one that throws or yields does not disturb the others.
	onFrame: (callback: (deltaTime: number) -> (), phase: FramePhase?) -> Dispose,
	--- Calls `fn` once when `instance` is destroyed, unless the returned function or the end of the current owner comes
	--- first. Under deferred signals the instance has lost its parent and children by then. It outlasts the calling script.
	---
	--- A GUI that a respawn only unparents counts as destroyed two seconds later. One destroyed before the call is missed.
	whenDestroyed: (instance: Instance, fn: () -> ()) -> Dispose,
	--- A `scope` that can end before `fn` returns: through the Dispose that `fn` is given, or when `instance` is destroyed.
	--- What `fn` makes after that ends too.
	openScope: (fn: (dispose: Dispose) -> (), instance: Instance?) -> Dispose,
	--- Follows a source once it has stayed the same for `seconds`, as a search does its box. It ends with its owner.
	debounced: <T>(source: Source<T>, seconds: number) -> Delayed<T>,
	--- Follows a source once it has stayed the same for `seconds`, as a search does its box. It ends with its owner.
	read debounced: <T>(source: LiveSource<T>, seconds: number) -> Delayed<T>,
	--- Follows a source at most once in `seconds`. A first change passes at once, and the last is never lost. It ends with
	--- its owner.
	throttled: <T>(source: Source<T>, seconds: number) -> Delayed<T>,
	--- Follows a source at most once in `seconds`. A first change passes at once, and the last is never lost. It ends with
	--- its owner.
	read throttled: <T>(source: LiveSource<T>, seconds: number) -> Delayed<T>,
	--- Creates a value that follows an attribute. It is connected only while observed. A `fallback` gives it a type, and
	--- stands in while the attribute is missing or of another type.
	fromAttribute: <T>(instance: Instance, name: string, fallback: T?) -> Readable<T>,
	--- Creates a value that follows a property, or the StyleSheet that sets it. It is connected only while observed.
	fromProperty: (instance: Instance, property: string) -> Readable<any>,
	--- Creates a value that `read` gives and that may change when `signal` fires. It is connected only while observed.
	fromSignal: <T>(signal: Connectable, read: () -> T) -> Readable<T>,
	--- Maps a list to a list of rows, one for each key. `render` runs once for a key, untracked, in a scope that ends when
	--- the key leaves. A changed or moved item updates that row's `item` or `index`, and rebuilds nothing.
	mapKeyed: <T, U>(list: Source<{ T }>, keyOf: (item: T, index: number) -> unknown, render: (item: Readable<T>, index: Readable<number>) -> U) -> KeyedList<U>,
	--- Maps a list to a list of rows, one for each key. `render` runs once for a key, untracked, in a scope that ends when
	--- the key leaves. A changed or moved item updates that row's `item` or `index`, and rebuilds nothing.
	read mapKeyed: <T, U>(list: Source<{ T }>, keyOf: (item: T, ...any) -> unknown, render: (item: Readable<T>, index: Readable<number>) -> U) -> KeyedList<U>,
	--- Creates a value that `sample` recomputes once a frame while something observes it, before springs move. While
	--- nothing does, it costs nothing and each read calls `sample`.
	rendered: <T>(sample: () -> T) -> Readable<T>,
	--- Runs `load`, which may yield or return a Promise, and runs it again when something changes that it read before it
	--- first waited. The run before is then cancelled, and can never overwrite a newer one.
	resource: <T>(load: () -> (PromiseOf<T> | T)) -> Resource<T>,
	--- Makes an Instance, applies `props` and sets its Parent last. Its bindings end when it is destroyed, and it is
	--- destroyed when the current owner ends.
	create: (className: ClassName, ...Props) -> any,
	--- Makes an Instance, applies `props` and sets its Parent last. Its bindings end when it is destroyed, and it is
	--- destroyed when the current owner ends.
	read create: (className: ClassName, props: ReadProps?) -> any,
	--- Binds properties, handlers and children on an Instance that already exists, and changes nothing else. It ends, and
	--- restores what it changed, when it is disposed or the current owner ends. It also ends when the Instance is destroyed.
	--- If any prop is wrong, it throws and leaves the Instance as it was. Inside `whenChild`, it binds once the children
	--- that it names have arrived.
	hydrate: (instance: Instance, props: Props) -> Dispose,
	--- Binds properties, handlers and children on an Instance that already exists, and changes nothing else. It ends, and
	--- restores what it changed, when it is disposed or the current owner ends. It also ends when the Instance is destroyed.
	--- If any prop is wrong, it throws and leaves the Instance as it was. Inside `whenChild`, it binds once the children
	--- that it names have arrived.
	read hydrate: (instance: Instance, props: ReadProps) -> Dispose,
	--- Merges sets of props. Of two values for a property, the later wins. Handlers, `use`, `children`, `tags`, `attributes`,
	--- `named` and `ref` keep what both sides give, and the earlier side's come first.
	mergeProps: (...Props?) -> Props,
	--- Merges sets of props. Of two values for a property, the later wins. Handlers, `use`, `children`, `tags`, `attributes`,
	--- `named` and `ref` keep what both sides give, and the earlier side's come first.
	read mergeProps: (...ReadProps?) -> Props,
	--- Runs a component in a scope of its own, and adds what it returns to `parent`. Disposing destroys what the component
	--- created and ends what it started. So does destroying `parent`, or the one Instance that the component returned.
	mount: (component: () -> Children, parent: Instance) -> Dispose,
	--- Gives types to the props of an Instance whose class the compiler does not know, and checks that class when they are
	--- applied. A subclass passes.
	ofClass: (className: ClassName, props: Props) -> OfClass,
	--- Gives types to the props of an Instance whose class the compiler does not know, and checks that class when they are
	--- applied. A subclass passes.
	read ofClass: (className: ClassName, props: ReadProps) -> OfClass,
	--- Takes a component's own props out, so that the rest can go to an Instance. Returns those with the given names, and
	--- all the others.
	splitProps: (props: {}, ...string) -> ({ [string]: any }, Props),
	--- A preset for `use`: puts a ScreenGui in the local player's PlayerGui, where it survives respawns and covers the
	--- top bar's inset. Client only.
	stageGui: (gui: ScreenGui) -> Dispose,
	--- Binds a property or an attribute in both directions: it follows `state`, and what the player or other code puts in
	--- it goes into `state`. The state's value wins at the start.
	twoWay: <T>(state: Writable<T>) -> TwoWay<T>,
	--- Runs `setUp` in a scope for each child of `parent` that has the tree's name, now or later, once all of the tree is
	--- there and of the right classes. The scope ends when that child is destroyed or leaves. `inlay types` writes trees.
	whenChild: (parent: Instance, child: string | Tree, setUp: (child: any) -> ...any) -> Dispose,
	--- Springs properties of an Instance from their present values to `goals`. A later call takes over the properties that
	--- it names, with their velocity. Returns a function that stops the rest where they are, as the end of the current
	--- owner or of the Instance also does.
	animate: (instance: Instance, goals: Goals, ...AnimateOptions) -> Dispose,
	--- Springs properties of an Instance from their present values to `goals`. A later call takes over the properties that
	--- it names, with their velocity. Returns a function that stops the rest where they are, as the end of the current
	--- owner or of the Instance also does.
	read animate: (instance: Instance, goals: Goals, options: ReadAnimateOptions?) -> Dispose,
	--- Tunings to start from. Pass one as the options, or spread it into them.
	presets: { smooth: Preset, snappy: Preset, bouncy: Preset, gentle: Preset },
	--- Creates a Readable that follows `goal` with physical motion. It starts at rest on the goal, and lasts until it is
	--- destroyed or the current owner ends. Once its last observer has left, it lets go of its Sources until it is used again.
	spring: <T>(goal: Source<T>, ...SpringOptions<T>) -> Spring<T>,
	--- Creates a Readable that follows `goal` with physical motion. It starts at rest on the goal, and lasts until it is
	--- destroyed or the current owner ends. Once its last observer has left, it lets go of its Sources until it is used again.
	read spring: <T>(goal: Source<T>, options: ReadSpringOptions<any>?) -> Spring<WithoutFunctions<T>>,
	--- Maps a number through stops, so that a spring, a tween or a scroll position can drive an effect of many steps. The
	--- result is a computed, and needs no disposing.
	keyframes: (progress: Source<number>, stops: { Stop<any> }, ...KeyframesOptions) -> Readable<any>,
	--- Maps a number through stops, so that a spring, a tween or a scroll position can drive an effect of many steps. The
	--- result is a computed, and needs no disposing.
	read keyframes: (progress: Source<number>, stops: { Stop<any> }, options: ReadKeyframesOptions?) -> Readable<any>,
	--- Lays out changes to Instances' properties, waits and callbacks in time. It does not play until `play` is called, but
	--- shows each property's first `from` at once. It lasts until it is destroyed or the current owner ends.
	timeline: (steps: { Step<any> }, ...TimelineOptions) -> Timeline,
	--- Lays out changes to Instances' properties, waits and callbacks in time. It does not play until `play` is called, but
	--- shows each property's first `from` at once. It lasts until it is destroyed or the current owner ends.
	read timeline: (steps: { Step<any> }, options: ReadTimelineOptions?) -> Timeline,
	--- Creates a Readable that moves to each new `goal` in a fixed time. It starts at rest on the goal, and lasts until it
	--- is destroyed or the current owner ends. Once its last observer has left, it lets go of the goal until it is used again.
	tween: <T>(goal: Source<T>, options: (TweenInfo | TweenOptions<T> | {})?) -> Tween<T>,
	--- Creates a Readable that moves to each new `goal` in a fixed time. It starts at rest on the goal, and lasts until it
	--- is destroyed or the current owner ends. Once its last observer has left, it lets go of the goal until it is used again.
	read tween: <T>(goal: Source<T>, options: (TweenInfo | ReadTweenOptions<any>)?) -> Tween<WithoutFunctions<T>>,
	--- Has the rows of `list` glide to their new places when its UIListLayout or UIGridLayout reorders them, or makes or
	--- closes a gap. A layout holds each row itself in place, so a row is a transparent frame, and what it contains glides.
	glide: (list: GuiObject, ...GlideOptions) -> Dispose,
	--- Has the rows of `list` glide to their new places when its UIListLayout or UIGridLayout reorders them, or makes or
	--- closes a gap. A layout holds each row itself in place, so a row is a transparent frame, and what it contains glides.
	read glide: (list: GuiObject, options: ReadGlideOptions?) -> Dispose,
	--- `mapKeyed` for rows that animate in and out. A row whose key leaves keeps its last item and its place until the
	--- springs and tweens made in it have come to rest, and turns back if its key returns. `index` counts leaving rows too.
	mapPresence: <T, U>(list: Source<{ T }>, keyOf: (item: T, index: number) -> unknown, render: (item: Readable<T>, index: Readable<number>, present: Present) -> U, ...MapPresenceOptions) -> KeyedList<U>,
	--- `mapKeyed` for rows that animate in and out. A row whose key leaves keeps its last item and its place until the
	--- springs and tweens made in it have come to rest, and turns back if its key returns. `index` counts leaving rows too.
	read mapPresence: <T, U>(list: Source<{ T }>, keyOf: (item: T, ...any) -> unknown, render: (item: Readable<T>, index: Readable<number>, present: Present) -> U, options: ReadMapPresenceOptions?) -> KeyedList<U>,
	--- Gives a child that is there while `when` is true, and afterwards until the springs and tweens made in it have come
	--- to rest. If `when` returns meanwhile, the same child turns back. `render` runs in a scope that ends with the child.
	presence: <U>(when: WideSource<boolean?>, render: (present: Present) -> U, ...PresenceOptions) -> Presence<U>,
	--- Gives a child that is there while `when` is true, and afterwards until the springs and tweens made in it have come
	--- to rest. If `when` returns meanwhile, the same child turns back. `render` runs in a scope that ends with the child.
	read presence: <U>(when: WideSource<boolean?>, render: (present: Present) -> U, options: ReadPresenceOptions?) -> Presence<U>,
	--- `presence` for a window that exists already, as one made in Studio does. It is shown while `when` is true, and hidden
	--- after its exit. `setUp` runs for each showing, in a scope that ends when the window is hidden.
	showPresence: (window: GuiObject | LayerCollector, when: WideSource<boolean?>, setUp: (present: Present) -> (), ...PresenceOptions) -> Dispose,
	--- `presence` for a window that exists already, as one made in Studio does. It is shown while `when` is true, and hidden
	--- after its exit. `setUp` runs for each showing, in a scope that ends when the window is hidden.
	read showPresence: (window: GuiObject | LayerCollector, when: WideSource<boolean?>, setUp: (present: Present) -> (), options: ReadPresenceOptions?) -> Dispose,
	--- Returns a Readable of the value for the current layout. Each value may be any Source, so a function is called. For
	--- no value, use `false` or `""` in place of `nil`.
	byLayout: (cases: LayoutCases<any>) -> Readable<any>,
	--- Makes an InputAction that calls `handler` at each press, until it is destroyed or the current owner or script ends.
	--- Each binding may be any Source, so that the player can rebind it. It is quiet while they type.
	hotkey: (bindings: HotkeyBindings, handler: (() -> ())?, ...HotkeyOptions) -> Hotkey,
	--- Makes an InputAction that calls `handler` at each press, until it is destroyed or the current owner or script ends.
	--- Each binding may be any Source, so that the player can rebind it. It is quiet while they type.
	read hotkey: (bindings: ReadHotkeyBindings, handler: (() -> ())?, options: ReadHotkeyOptions?) -> Hotkey,
	--- The input that the player is using. It follows deliberate input for as long as anything observes it, and otherwise
	--- asks the engine on each read: `"Touch"` if the latest input was a touch, or else `PreferredInput`. What the last
	--- observer knew is kept until the engine's answer changes or a pad is held. Reading it on a server is an error.
	inputLayout: Readable<Layout>,
	--- The layout that the player has chosen, which `inputLayout` reports whatever they use. `nil` is automatic.
	layoutOverride: Writable<Layout?>,
	--- Returns a Readable of the text and glyph for the current layout's control, as the player's keyboard or gamepad
	--- names it. Each control may be any Source, for keys that can be rebound. An InputAction stands for its first
	--- binding for the layout, with any `DisplayName` and `DisplayImage`. Directions read as `W/A/S/D`, a `UIButton` as `Tap`,
	--- and no binding as `""`.
	keyHint: (controls: LayoutCases<WideSource<Control | InputAction>> | InputAction) -> Readable<KeyHint>,
	--- Fires with `(current, previous)` when `inputLayout` changes. A connection keeps input followed, until it is
	--- disconnected, or the current owner or script ends. It is a table with `Connected`, `Disconnect` and `Destroy`.
	layoutChanged: Listenable<(Layout, Layout)>,
	--- Changes the thresholds that are given, for the whole client, and keeps the others.
	setLayoutThresholds: (changes: LayoutThresholds) -> (),
	--- Changes the thresholds that are given, for the whole client, and keeps the others.
	read setLayoutThresholds: (changes: ReadLayoutThresholds) -> (),
	--- Runs `fn`, untracked, each time that `layout` begins, and now if it is current. What `fn` makes, and a function that
	--- it returns, end when the layout does. `fn` must not yield.
	whileLayout: (layout: Layout, fn: () -> ...any) -> Dispose,
	--- Returns a behaviour that fits a ScreenGui designed at the size `reference` to the screen. Offsets and text are
	--- scaled, and what is placed by Scale stays where it is. It ends with its owner, its GUI or the returned function.
	autoScale: (options: ScaleOptions) -> (gui: ScreenGui) -> Dispose,
	--- Returns a behaviour that fits a ScreenGui designed at the size `reference` to the screen. Offsets and text are
	--- scaled, and what is placed by Scale stays where it is. It ends with its owner, its GUI or the returned function.
	read autoScale: (options: ReadScaleOptions) -> (gui: ScreenGui) -> Dispose,
	--- Returns a Readable of the value for the display's size. Each value may be any Source.
	byDisplay: (cases: DisplayCases<any>) -> Readable<any>,
	--- The engine's class of the display. It goes by physical size, not by pixels.
	displaySize: Readable<DisplaySize>,
	--- The part of the display that is clear of notches and the top bar, in pixels from the display's corner. That is where
	--- a ScreenGui with `ScreenInsets` of `None` begins.
	safeArea: Readable<Rect>,
	--- The part of the top bar that Roblox's buttons leave free, in pixels from the viewport's corner.
	topbarInset: Readable<Rect>,
	--- Returns a Readable of the factor at which `reference` just fits in the viewport, kept between `min` and `max`. It is
	--- 1, within those limits, until the engine knows the screen's size.
	screenScale: (options: ScaleOptions) -> Readable<number>,
	--- Returns a Readable of the factor at which `reference` just fits in the viewport, kept between `min` and `max`. It is
	--- 1, within those limits, until the engine knows the screen's size.
	read screenScale: (options: ReadScaleOptions) -> Readable<number>,
	--- The player's Text Size setting. The engine applies it to all text that is not `TextScaled`.
	preferredTextSize: Readable<Enum.PreferredTextSize>,
	--- The player's Background Transparency setting, from 1 for "as designed" down to 0 for "opaque". Multiply by it.
	preferredTransparency: Readable<number>,
	--- Whether the player has turned on Reduce Motion. Inlay's own motion honours it already.
	reducedMotion: Readable<boolean>,
	--- The shape of the viewport, so a narrow window on a desktop is `"Portrait"` too.
	orientation: Readable<Orientation>,
	--- The size of the screen in pixels, with the top bar and without notches. It is never less than 1 by 1.
	viewport: Readable<Vector2>,
	--- Makes a window usable by gamepad. Whenever the window is shown, the selection goes into it, stays there, and is given
	--- back afterwards. It ends with the result, with the current owner or with the window.
	focusScope: (gui: GuiObject | LayerCollector, ...FocusScopeOptions) -> Dispose,
	--- Makes a window usable by gamepad. Whenever the window is shown, the selection goes into it, stays there, and is given
	--- back afterwards. It ends with the result, with the current owner or with the window.
	read focusScope: (gui: GuiObject | LayerCollector, options: ReadFocusScopeOptions?) -> Dispose,
	--- Tells whether a control is hovered, pressed or selected, with any input. It ends with `destroy()`, with the current
	--- owner or with the control.
	interaction: (gui: GuiObject, ...InteractionOptions) -> Interaction,
	--- Tells whether a control is hovered, pressed or selected, with any input. It ends with `destroy()`, with the current
	--- owner or with the control.
	read interaction: (gui: GuiObject, options: ReadInteractionOptions?) -> Interaction,
	--- Shows what `render` returns beside a control, after a short hover, a long touch or a selection. `render` runs in a
	--- scope at each showing, and is told which side the tooltip is on. It ends with the result, with the current owner or
	--- with the control.
	tooltip: (gui: GuiObject, render: (side: Readable<Side>) -> GuiObject, ...TooltipOptions) -> Dispose,
	--- Shows what `render` returns beside a control, after a short hover, a long touch or a selection. `render` runs in a
	--- scope at each showing, and is told which side the tooltip is on. It ends with the result, with the current owner or
	--- with the control.
	read tooltip: (gui: GuiObject, render: (side: Readable<Side>) -> GuiObject, options: ReadTooltipOptions?) -> Dispose,
	--- Adds a rule for one element, tagged or not, wherever it is: it shows only while `when` is true and its other rules
	--- agree. The rule also ends when the element is destroyed.
	showWhen: (element: Instance, when: Source<boolean>, ...ShowOptions<any>) -> Dispose,
	--- Adds a rule for one element, tagged or not, wherever it is: it shows only while `when` is true and its other rules
	--- agree. The rule also ends when the element is destroyed.
	read showWhen: (element: Instance, when: Source<boolean>, options: ReadShowOptions<any>?) -> Dispose,
	--- The tag of each input layout, for `switchTags(inputLayout, LAYOUT_TAGS)`.
	LAYOUT_TAGS: {
		MouseKeyboard: "MouseKeyboardUI",
		Gamepad: "GamepadUI",
		Touch: "TouchUI",
	},
	--- Shows the elements that have `tag` while `when` is true, and hides them otherwise.
	showTagged: (tag: string, when: Source<boolean>, ...TagOptions<any>) -> Dispose,
	--- Shows the elements that have `tag` while `when` is true, and hides them otherwise.
	read showTagged: (tag: string, when: Source<boolean>, options: ReadTagOptions<any>?) -> Dispose,
	--- Shows the elements that have the current mode's tag, and hides those that have only the other modes' tags.
	switchTags: <Mode>(mode: Source<Mode>, tags: ModeTags<Mode>, ...TagOptions<any>) -> Dispose,
	--- Shows the elements that have the current mode's tag, and hides those that have only the other modes' tags.
	read switchTags: <Mode>(mode: LiveSource<Mode>, tags: ModeTags<Mode>, options: ReadTagOptions<any>?) -> Dispose,
	--- Lets the player drag a GuiObject with a mouse, a finger or a gamepad. It ends with `destroy()`, with the current
	--- owner or with the object.
	draggable: (gui: GuiObject, ...DraggableOptions<GuiObject>) -> Draggable<GuiObject>,
	--- Lets the player drag a GuiObject with a mouse, a finger or a gamepad. It ends with `destroy()`, with the current
	--- owner or with the object.
	read draggable: (gui: GuiObject, options: ReadDraggableOptions<GuiObject>?) -> Draggable<GuiObject>,
	--- Makes a GuiObject take the drags that carry what it `accepts`, or without that option, every drag. It ends with
	--- `destroy()`, with the current owner or with the object. The dragged object and its descendants are never its zones.
	---
	--- A zone takes no drop where it is hidden, clipped or covered. These never cover it:
	--- - Its own descendants, and draggables with a payload.
	--- - Roblox's touch controls, and anything with `Interactable` off.
	--- - An image that fills the screen, which is taken for a vignette.
	--- - An icon or a border in its ScreenGui: an image of about its size, a smaller one in a part that has no buttons, or an
	---   empty one over the whole of a frame around it.
	dropZone: (gui: GuiObject, ...DropZoneOptions<any>) -> DropZone,
	--- Makes a GuiObject take the drags that carry what it `accepts`, or without that option, every drag. It ends with
	--- `destroy()`, with the current owner or with the object. The dragged object and its descendants are never its zones.
	---
	--- A zone takes no drop where it is hidden, clipped or covered. These never cover it:
	--- - Its own descendants, and draggables with a payload.
	--- - Roblox's touch controls, and anything with `Interactable` off.
	--- - An image that fills the screen, which is taken for a vignette.
	--- - An icon or a border in its ScreenGui: an image of about its size, a smaller one in a part that has no buttons, or an
	---   empty one over the whole of a frame around it.
	read dropZone: (gui: GuiObject, options: ReadDropZoneOptions<any>?) -> DropZone,
	--- Creates a kind of payload. Each call makes a different kind, so share the result between draggables and zones.
	dragKind: () -> DragKind<any>,
	--- Lets the player reorder the children of a list or grid layout with a mouse, a finger or a gamepad. It only reports
	--- the move: `onReorder` changes the game's state, and the order follows from that. It ends with `destroy()`, with the
	--- current owner or with the container.
	---
	--- Neighbours slide aside in a UIListLayout that neither wraps nor flexes, unless Reduced Motion is on. In other layouts
	--- they move at once. Give children different `LayoutOrder`s: a tie can only be kept by parenting the later ones again,
	--- which their ancestry events show.
	sortable: (container: GuiObject, options: SortableOptions) -> Sortable,
	--- Lets the player reorder the children of a list or grid layout with a mouse, a finger or a gamepad. It only reports
	--- the move: `onReorder` changes the game's state, and the order follows from that. It ends with `destroy()`, with the
	--- current owner or with the container.
	---
	--- Neighbours slide aside in a UIListLayout that neither wraps nor flexes, unless Reduced Motion is on. In other layouts
	--- they move at once. Give children different `LayoutOrder`s: a tie can only be kept by parenting the later ones again,
	--- which their ancestry events show.
	read sortable: (container: GuiObject, options: ReadSortableOptions) -> Sortable,
	--- Shows a list or a grid in a ScrollingFrame, making only the rows in view, as copies of a template. It lasts until it is destroyed, its owner
	--- ends, or the frame is destroyed or given another list.
	virtualList: <T>(frame: ScrollingFrame, options: ListOptions<T, unknown>) -> VirtualList<any>,
	--- Shows a list or a grid in a ScrollingFrame, making only the rows in view, as copies of a template. It lasts until it is destroyed, its owner
	--- ends, or the frame is destroyed or given another list.
	read virtualList: <T>(frame: ScrollingFrame, options: ReadListOptions<T, unknown>) -> VirtualList<any>,
	--- Shows a channel's dialogs on this client, until it is destroyed or the current owner ends. It takes over from an
	--- earlier client of the channel, so a script that runs again on each respawn can simply call it again.
	dialogClient: (...ClientOptions<any>) -> DialogClient<any>,
	--- Shows a channel's dialogs on this client, until it is destroyed or the current owner ends. It takes over from an
	--- earlier client of the channel, so a script that runs again on each respawn can simply call it again.
	read dialogClient: (options: ReadClientOptions<any>?) -> DialogClient<any>,
	--- Makes text safe to put inside markup.
	escapeRichText: (text: string) -> string,
	--- Opens a channel of dialogs on the server, until it is destroyed or the current owner ends. A channel has one server,
	--- so scripts that share it export it from a module.
	dialogServer: (...ServerOptions) -> DialogServer<any>,
	--- Opens a channel of dialogs on the server, until it is destroyed or the current owner ends. A channel has one server,
	--- so scripts that share it export it from a module.
	read dialogServer: (options: ReadServerOptions?) -> DialogServer<any>,
	--- Filters what `author` wrote, for `reader` or else for everyone. The Promise rejects if filtering fails, so there is
	--- never unfiltered text to show. Server only.
	filterText: (text: string, author: Player, reader: Player?) -> Promise<string>,
	--- The default view: a banner that slides in from the top of the screen, and takes the clicks on what it hides. A question
	--- has a countdown and up to three columns of choices, or more on a short screen. With a larger Text Size setting it grows
	--- by up to three quarters, as far as it fits.
	bannerView: (...BannerOptions) -> View<>,
	--- The default view: a banner that slides in from the top of the screen, and takes the clicks on what it hides. A question
	--- has a countdown and up to three columns of choices, or more on a short screen. With a larger Text Size setting it grows
	--- by up to three quarters, as far as it fits.
	read bannerView: (options: ReadBannerOptions?) -> View<>,
	--- A view that fills in and slides a frame made in Studio. The frame is hidden from now on, except while it shows a
	--- dialog, until the current owner ends. A ScreenGui that is disabled now is enabled for each dialog, unless it holds
	--- other UI too. A frame that a layout positions does not slide.
	---
	--- The panel that is drawn around the text takes the clicks on what it hides, and follows the player's Background
	--- Transparency. `RichText` follows the dialog. All that the view changes is restored after each dialog.
	frameView: (frame: GuiObject, ...FrameOptions) -> View<>,
	--- A view that fills in and slides a frame made in Studio. The frame is hidden from now on, except while it shows a
	--- dialog, until the current owner ends. A ScreenGui that is disabled now is enabled for each dialog, unless it holds
	--- other UI too. A frame that a layout positions does not slide.
	---
	--- The panel that is drawn around the text takes the clicks on what it hides, and follows the player's Background
	--- Transparency. `RichText` follows the dialog. All that the view changes is restored after each dialog.
	read frameView: (frame: GuiObject, options: ReadFrameOptions?) -> View<>,
	--- A view that stacks notices in a corner, where a click or a swipe dismisses one. Questions and conversations get the
	--- banner. Channels that share the view share its stack. The oldest is nearest the corner, and one that a short
	--- screen cuts off waits until it is in view.
	toastView: (...ToastOptions) -> View<>,
	--- A view that stacks notices in a corner, where a click or a swipe dismisses one. Questions and conversations get the
	--- banner. Channels that share the view share its stack. The oldest is nearest the corner, and one that a short
	--- screen cuts off waits until it is in view.
	read toastView: (options: ReadToastOptions?) -> View<>,
	--- Takes your copy of React, and returns the bridge to it.
	bridgeReact: ReactModule,
	--- Takes your copy of Roact, and returns the bridge to it.
	bridgeRoact: RoactModule,
	--- Takes your copy of Fusion, and returns the bridge to it.
	bridgeFusion: FusionModule,
	--- Takes your copy of Vide, and returns the bridge to it.
	bridgeVide: VideModule,
	--- Takes your copy of Charm, and returns the bridge to it.
	bridgeCharm: CharmModule,
}

return {}
