<script setup lang="ts">
import { withBase } from "vitepress";
</script>

<template>
	<p>
		<a class="model-download" :href="withBase('/Inlay.rbxm')" download>Download Inlay.rbxm</a>
	</p>
</template>
