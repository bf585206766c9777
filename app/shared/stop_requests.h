#pragma once

/// The ways in which a user or the system tells a program to end. `Interrupts` is built on this.
namespace lackmus::stop_requests {

/// While they are caught, they are counted and do not end the program.
void setCaught(bool caught);
int count();
/// For Windows, which sends no signal when nobody reads our output any more. It is only counted.
void reportClosedOutput();

} // namespace lackmus::stop_requests
