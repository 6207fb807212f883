// The site's writer makes this module from CellLabel.Pattern, the rule that the kernel and `grade` follow.
export const labelPattern: string;
