# LibreOffice Calc opens, changes and saves our xlsx exports. This build has no windows, and so needs few packages.
apt_install libreoffice-calc-nogui
