format: 1
id: house-utilities
edition: 1
extends: moodys-utilities
title: Utilities, as the firm applies it
source: The firm's credit policy
document: Credit policy
