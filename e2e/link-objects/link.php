<?php
// Loads every class below a folder, makes an object of each that can be made, and links those that refer to each other.
declare(strict_types=1);

set_error_handler(fn (int $level, string $text, string $file) => throw new ErrorException("$file: $text"));
$root = $argv[1];
spl_autoload_register(fn (string $name) => require "$root/" . strtr($name, '\\', '/') . '.php');
$objects = [];
foreach (new RecursiveIteratorIterator(new RecursiveDirectoryIterator($root, FilesystemIterator::SKIP_DOTS)) as $path => $_) {
    $class = new ReflectionClass(strtr(substr($path, strlen($root) + 1, -4), '/', '\\'));
    if ($class->isInstantiable() && !$class->getConstructor()?->getNumberOfRequiredParameters()) $objects[$class->name] = $class->newInstance();
}
$links = 0;
foreach ($objects as $object) {
    foreach ((new ReflectionObject($object))->getProperties(ReflectionProperty::IS_PUBLIC) as $property) {
        $other = $objects[$property->getType()->getName()] ?? null;
        if (!$other || $property->isReadOnly() || $property->isStatic()) continue;
        $object->{$property->name} = $other;
        $links += (int) ($object->{$property->name} === $other);
    }
}
echo count($objects), " $links\n";
