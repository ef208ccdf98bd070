package launch

import (
	"os"
	"unsafe"

	"golang.org/x/sys/windows"
)

// documents follows the folder to OneDrive or a file server, where an office has moved it.
func documents() string {
	if dir, err := windows.KnownFolderPath(windows.FOLDERID_Documents, 0); err == nil {
		return dir
	}
	home, _ := os.UserHomeDir() // failing that, the current folder
	return home
}

// Browse opens an address in the user's browser.
func Browse(address string) error {
	return windows.ShellExecute(0, nil, windows.StringToUTF16Ptr(address), nil, nil, windows.SW_SHOWNORMAL)
}

// ByDoubleClick reports whether no shell shares the program's console.
func ByDoubleClick() bool {
	var processes [2]uint32
	count, _, _ := windows.NewLazySystemDLL("kernel32.dll").NewProc("GetConsoleProcessList").Call(uintptr(unsafe.Pointer(&processes[0])), uintptr(len(processes)))
	return count < 2
}
