"""What the user is looking at, and how they got there. Nothing here imports Textual."""
