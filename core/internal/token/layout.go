package token

import "strings"

const (
	bullets = "-*•◦▪▫‣⁃∙·●○■□◆◇▶►▸➢➤→✓✔☐☑✅\uF0B7" // the last is Word's
	// doubtfulBullets also begin a line of wrapped prose.
	doubtfulBullets = "+–—"
	// longestHeading is how many tokens a heading holds together. It keeps a
	// document that has lost its line breaks from becoming one sentence.
	longestHeading = 30
	// longestAside is how many tokens back an open bracket is looked for.
	longestAside = 40
)

// endsAtLineBreak reports whether a sentence ends at the single line break before the token at i.
func endsAtLineBreak(text string, sentence []Span, i int) bool {
	first := int(sentence[0].Start)
	switch {
	case isHeading(text, first), isHeading(text, i), endsInRule(text, sentence):
		return true
	case isItemMarker(text, i):
		return beginsItem(text, sentence, i)
	}
	// The prose after a list is not indented, and a wrapped item seldom goes on with "The".
	word := text[i:wordRun(text, i)]
	indented := text[i-1] == ' ' || text[i-1] == '\t'
	return isItemMarker(text, first) && !indented && isStarter(word) && word != "I"
}

// isHeading reports whether a Markdown heading begins at i.
func isHeading(text string, i int) bool {
	const deepest = 6
	if at(text, i) != '#' {
		return false
	}
	end := skipAny(text, i, "#")
	return end-i <= deepest && spaceThenText(text, end)
}

// inHeading reports whether a stop would fall inside a heading, as in "## Step 1. Mix".
func inHeading(text string, sentence []Span) bool {
	return isHeading(text, int(sentence[0].Start)) && len(sentence) < longestHeading
}

// endsInRule reports whether a sentence's last line is a row of = or -, as under a heading.
func endsInRule(text string, sentence []Span) bool {
	last := len(sentence) - 1
	rule := text[sentence[last].Start:sentence[last].End]
	if len(rule) < len("---") || strings.Trim(rule, "=-") != "" {
		return false
	}
	if last == 0 {
		return true
	}
	_, breaks := skipGap(text, int(sentence[last-1].End))
	return breaks > 0
}

// spaceThenText reports whether a gap begins at i, and the line goes on after it.
func spaceThenText(text string, i int) bool {
	end, breaks := skipGap(text, i)
	return end > i && end < len(text) && breaks == 0
}

func isItemMarker(text string, i int) bool { return itemMarker(text, i) != "" }

// itemMarker returns the bullet or label at i, such as •, 1., a) or (iv), or "" if there is none.
func itemMarker(text string, i int) string {
	r, size := runeAt(text, i)
	end := i + size
	if !strings.ContainsRune(bullets+doubtfulBullets, r) {
		end = labelEnd(text, i)
	}
	if !spaceThenText(text, end) {
		return ""
	}
	return text[i:end]
}

// labelEnd returns the end of a label such as 1., 2.1., 1.), a), (iv) or [1] at i, or i.
func labelEnd(text string, i int) int {
	start := i
	closings := []string{".)", ".", ")"}
	switch at(text, i) {
	case '(':
		start = i + 1
		closings = []string{")"}
	case '[':
		start = i + 1
		closings = []string{"]"}
	}
	end := skip(text, start, alnum)
	for is(text, start, digit) && at(text, end) == '.' && is(text, end+1, digit) {
		end = skip(text, end+1, digit)
	}
	if end == start || !isListNumber(text[start:end]) {
		return i
	}
	for _, closing := range closings {
		if strings.HasPrefix(text[end:], closing) {
			return end + len(closing)
		}
	}
	return i
}

// beginsItem tells the marker at i from wrapped prose that only looks like one.
func beginsItem(text string, sentence []Span, i int) bool {
	marker := itemMarker(text, i)
	if marker[0] != '(' && strings.HasSuffix(marker, ")") { // (see page 12) and
		return !hasOpenBracket(text, sentence)
	}
	if !isDoubtful(marker) {
		return true
	}
	last := sentence[len(sentence)-1]
	introduced := strings.Trim(text[last.Start:last.End], ":.?!") == ""
	return introduced || isItemMarker(text, int(sentence[0].Start))
}

// isDoubtful reports whether a marker could as well be a dash, an initial,
// "p." for page, a footnote, or a decimal at the end of a sentence.
func isDoubtful(marker string) bool {
	lettered := len(marker) == len("A.") && is(marker, 0, letter) && marker != "a." && marker != "i."
	decimal := strings.Count(marker, ".") > 1
	return lettered || decimal || marker[0] == '[' || strings.Contains(doubtfulBullets, marker)
}

func hasOpenBracket(text string, sentence []Span) bool {
	from := sentence[max(0, len(sentence)-longestAside)].Start
	recent := text[from:sentence[len(sentence)-1].End]
	return strings.LastIndexByte(recent, '(') > strings.LastIndexByte(recent, ')')
}
