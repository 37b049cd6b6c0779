package corpus

import "strings"

// cellScanner splits a table into rows. It stands in for encoding/csv, which copies
// every row, drops the blank lines that divide sentences, and takes the token " for
// the start of a quoted cell.
type cellScanner struct {
	rest      string
	separator byte
	linesRead int
}

// next overwrites cells with the next row's, trimmed.
func (s *cellScanner) next(cells []string) []string {
	line, rest, _ := strings.Cut(s.rest, "\n")
	s.linesRead++
	switch s.separator {
	case ' ':
		cells = splitSpaces(cells, line)
	case '\t':
		cells = splitTabs(cells, line)
	default:
		return s.nextQuoted(cells[:0])
	}
	if strings.Contains(line, `"`) {
		unquoteTabbed(cells)
	}
	s.rest = rest
	return cells
}

func (s *cellScanner) nextQuoted(cells []string) []string {
	for {
		cell, end := s.quotedCell()
		if end == 0 {
			for end < len(s.rest) && !s.endsCell(s.rest[end]) {
				end++
			}
			cell = s.rest[:end]
		}
		cells = append(cells, strings.TrimSpace(cell))
		last := end == len(s.rest) || s.rest[end] == '\n'
		s.rest = s.rest[min(end+1, len(s.rest)):]
		if last {
			return cells
		}
	}
}

func (s *cellScanner) endsCell(b byte) bool { return b == s.separator || b == '\n' }

// quotedCell returns the next cell and where it ends, or 0 if it is not properly quoted.
func (s *cellScanner) quotedCell() (cell string, end int) {
	text := strings.TrimLeft(s.rest, " ")
	length := quotedLength(text)
	if length == 0 {
		return "", 0
	}
	after := strings.TrimLeft(text[length:], " \t\u00A0")
	breaks := strings.Count(text[:length], "\n")
	// A lone " is a token, even if another one lines later could close it.
	if after != "" && !s.endsCell(after[0]) || breaks > 0 && s.endsCell(text[1]) {
		return "", 0
	}
	s.linesRead += breaks
	return unquote(text[:length]), len(s.rest) - len(after)
}

// quotedLength measures the quoted string that starts text, or returns 0.
func quotedLength(text string) int {
	if !strings.HasPrefix(text, `"`) {
		return 0
	}
	for end := 1; ; end++ {
		i := strings.IndexByte(text[end:], '"')
		if i < 0 {
			return 0
		}
		end += i + 1
		if !strings.HasPrefix(text[end:], `"`) {
			return end
		}
	}
}

func unquote(cell string) string { return strings.ReplaceAll(cell[1:len(cell)-1], `""`, `"`) }

// unquoteTabbed undoes quoting in a tab-separated row, where quotation marks usually
// belong to the word. They do not if several cells or the last one have them, or if
// a spreadsheet had a reason to add them.
func unquoteTabbed(cells []string) {
	isQuoted := func(cell string) bool { return cell != "" && quotedLength(cell) == len(cell) }
	quoted := 0
	for _, cell := range cells {
		if isQuoted(cell) {
			quoted++
		}
	}
	for i, cell := range cells {
		if !isQuoted(cell) {
			continue
		}
		needsQuotes := strings.ContainsAny(cell[1:len(cell)-1], `",;`)
		if quoted > 1 || i == len(cells)-1 || needsQuotes {
			cells[i] = strings.TrimSpace(unquote(cell))
		}
	}
}
