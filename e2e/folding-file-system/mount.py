"""Shows a folder as Windows and macOS would: names keep their spelling, and are found in any letter case.

Usage: mount.py FOLDER MOUNTPOINT. It returns once the file system is mounted; `fusermount -u` ends it.
"""
import os
import sys

from fusepy import FUSE, Operations


class Folding(Operations):
    def __init__(self, root):
        self.root = root

    def real(self, path):
        found = self.root
        for name in filter(None, path.split("/")):
            if not os.path.lexists(os.path.join(found, name)) and os.path.isdir(found):
                name = next((other for other in os.listdir(found) if other.lower() == name.lower()), name)
            found = os.path.join(found, name)
        return found

    def getattr(self, path, fh=None):
        stats = os.lstat(self.real(path))
        facts = ("st_atime", "st_ctime", "st_mtime", "st_gid", "st_uid", "st_ino", "st_mode", "st_nlink", "st_size")
        return {fact: getattr(stats, fact) for fact in facts}

    def rename(self, old, new):
        """The new spelling wins, also over a file that is replaced."""
        folder, name = os.path.split(new)
        os.rename(self.real(old), self.real(new))
        os.rename(self.real(new), os.path.join(self.real(folder), name))

    def readdir(self, path, fh):
        return [".", ".."] + os.listdir(self.real(path))

    def mkdir(self, path, mode):
        os.mkdir(self.real(path), mode)

    def rmdir(self, path):
        os.rmdir(self.real(path))

    def unlink(self, path):
        os.unlink(self.real(path))

    def chmod(self, path, mode):
        os.chmod(self.real(path), mode)

    def utimens(self, path, times=None):
        os.utime(self.real(path), times)

    def truncate(self, path, length, fh=None):
        os.truncate(self.real(path), length)

    def open(self, path, flags):
        return os.open(self.real(path), flags)

    def create(self, path, mode, fi=None):
        return os.open(self.real(path), os.O_RDWR | os.O_CREAT, mode)

    def read(self, path, size, offset, fh):
        return os.pread(fh, size, offset)

    def write(self, path, data, offset, fh):
        return os.pwrite(fh, data, offset)

    def release(self, path, fh):
        os.close(fh)


# The kernel takes two spellings for two files, so it must remember neither.
FUSE(Folding(sys.argv[1]), sys.argv[2], nothreads=True, use_ino=True, hard_remove=True, entry_timeout=0, attr_timeout=0)
