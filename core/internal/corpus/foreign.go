package corpus

import "strings"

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

func (r *reader) refuseForeign() error {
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
