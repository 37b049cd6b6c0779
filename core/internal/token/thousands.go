package token

// thousandsEnd returns the end of the number at start, whose groups of three
// digits may have a space before them: 10 000. It is start if there is no number.
func thousandsEnd(text string, start int) int {
	const groupSize = 3
	end := skip(text, start, digit)
	if end == start || end-start > groupSize {
		return end
	}
	for {
		space, size := runeAt(text, end)
		group := end + size
		isSpace := space == ' ' || space == '\u00A0' || space == '\u202F'
		if !isSpace || skip(text, group, digit) != group+groupSize || wordAt(text, group+groupSize) {
			return end
		}
		end = group + groupSize
	}
}
