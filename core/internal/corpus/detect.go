package corpus

import "strings"

// detect settles the format, and finds the header if there is one.
func (r *reader) detect() error {
	r.Format = r.options.Format
	switch r.Format {
	case formatCoNLLU, formatSlash, formatUnderscore:
		return nil
	case "":
		if err := r.refuseMarkup(); err != nil {
			return err
		}
	}
	var err error
	if r.header, err = r.findHeader(); err != nil {
		return err
	}
	h := r.header
	switch {
	case h == nil && (r.Format == formatCSV || r.Format == formatPaired):
		return r.errorf(1, "there is no header; add a first row that names the columns: word,tag, or id,word and id,tag for a pair of files")
	case h == nil:
		if r.Format == "" {
			r.Format = vote(r.text)
		}
	case h.word < 0 || h.tag < 0:
		r.Format = formatPaired
	case r.Format == formatPaired:
		return r.errorf(h.line, "the header names both words and tags, so this is not one of a pair; choose the csv format")
	case r.Format != "":
	case h.isCoNLLU:
		r.Format, r.header = formatCoNLLU, nil
	case h.separator == ' ':
		r.Format = formatColumns
	default:
		r.Format = formatCSV
	}
	if r.header != nil {
		r.Notes = append(r.Notes, h.notes...)
	}
	return nil
}

// vote returns the format that most of the first lines fit.
func vote(text string) string {
	var conllu, slash, underscore, other int
	var fields []string
	for _, line := range sample(text) {
		fields = splitSpaces(fields, line)
		slashes, underscores := countTagged(fields, '/'), countTagged(fields, '_')
		switch {
		case strings.HasPrefix(line, "# global.columns"):
			return formatCoNLLU
		case looksLikeCoNLLU(line, fields):
			conllu++
		case line[0] == '#' && slashes+underscores < len(fields):
			// a comment or a token, depending on the other lines
		case 2*max(slashes, underscores) <= len(fields), isTabbedColumns(line, fields):
			other++
		case slashes > underscores, slashes == underscores && !endsInCapitalsAfterUnderscore(fields[0]):
			slash++
		default:
			underscore++
		}
	}
	switch most := max(conllu, slash, underscore, other, 1); most {
	case conllu:
		return formatCoNLLU
	case slash:
		return formatSlash
	case underscore:
		return formatUnderscore
	}
	return formatColumns
}

// endsInCapitalsAfterUnderscore tells and/or_CC from dog/N_NN.
func endsInCapitalsAfterUnderscore(token string) bool {
	_, afterSlash := cutTag(token, '/')
	_, afterUnderscore := cutTag(token, '_')
	return strings.ToUpper(afterSlash) != afterSlash && strings.ToUpper(afterUnderscore) == afterUnderscore
}

// isTabbedColumns catches a bare word before tags such as N_NN and B_NP.
func isTabbedColumns(line string, fields []string) bool {
	return strings.Contains(strings.TrimSpace(line), "\t") && !strings.ContainsAny(fields[0], "/_")
}

// markups are text files that could pass for columns.
var markups = [...]struct{ start, kind string }{
	{"<!doctype html", "a web page; download the raw file instead"},
	{"<html lang", "a web page; download the raw file instead"},
	{"<?xml", "XML; convert it to CoNLL-U, or to a word and a tag a line"},
	{`{"`, "JSON; convert it to CoNLL-U, or to a word and a tag a line"},
	{`[{`, "JSON; convert it to CoNLL-U, or to a word and a tag a line"},
	{`[["`, "JSON; convert it to CoNLL-U, or to a word and a tag a line"},
	{"[('", "a Python list; write a word and a tag a line instead"},
	{"( (s", "a file of parse trees; convert it to a word and a tag a line"},
	{"(s (", "a file of parse trees; convert it to a word and a tag a line"},
	{"(root", "a file of parse trees; convert it to a word and a tag a line"},
	{"version https://git-lfs", "a Git LFS pointer; fetch the file that it stands for"},
}

func (r *reader) refuseMarkup() error {
	for n, line := range sample(r.text) {
		line = strings.TrimSpace(line)
		start := strings.ToLower(line[:min(len(line), 32)])
		for i := range markups {
			if m := &markups[i]; strings.HasPrefix(start, m.start) && !strings.Contains(start, "\t") {
				return r.errorf(n, "this seems to be %s", m.kind)
			}
		}
		break
	}
	return nil
}
