"""The small drawing of where one failure is: a part of its floor's plan, or else a riser diagram."""
