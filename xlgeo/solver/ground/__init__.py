"""The ground that every calculation stands on: its materials, its water, and their place in a section or a profile."""
