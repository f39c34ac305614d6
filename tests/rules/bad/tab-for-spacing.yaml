format: 1
id: tab-for-spacing
version: 1.0.0
title: One mistake
status: proposed
rules:
	height:
