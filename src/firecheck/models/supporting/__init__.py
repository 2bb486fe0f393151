"""What comes in beside a project: a letterhead, prices, discounts and variances."""
