format: 1
id: amends-a-chooser
version: 1.0.0
title: One mistake
status: proposed
amends: icll
