package main

import (
	"archive/tar"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"os"
	"path"
)

// archive holds the files of a .tar.gz by their base names.
type archive map[string]string

func openArchive(name string) (archive, error) {
	data, err := os.ReadFile(name)
	if err != nil {
		return nil, fmt.Errorf("%w: run make corpora", err)
	}
	files := archive{}
	return files, files.unpack(data)
}

// unpack adds the files of an archive, and those of any archive inside it.
func (a archive) unpack(data []byte) error {
	unzipped, err := gzip.NewReader(bytes.NewReader(data))
	if err != nil {
		return err
	}
	entries := tar.NewReader(unzipped)
	for {
		header, err := entries.Next()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
		content, err := io.ReadAll(entries)
		if err != nil {
			return err
		}
		if path.Ext(header.Name) != ".gz" {
			a[path.Base(header.Name)] = string(content)
			continue
		}
		if err := a.unpack(content); err != nil {
			return err
		}
	}
}
