#include "app/shared/stop_requests.h"

#include <atomic>
#include <cstdlib>
#include <mutex>
#include <thread>

#include <windows.h>

namespace lackmus::stop_requests {
namespace {

std::atomic<int> requestCount = 0;
std::atomic<bool> isCaught = false;
std::atomic<bool> isListening = false;
std::atomic<bool> isEnding = false;
std::atomic<bool> isExiting = false;
std::atomic<bool> hasAnswered = false;

void waitFor(const std::atomic<bool>& condition, DWORD milliseconds)
{
    constexpr DWORD step = 10;
    for (DWORD waited = 0; !condition && waited < milliseconds; waited += step)
        Sleep(step);
}

/// Windows ends the program as soon as its handler returns. So the handler waits, until the main
/// thread has left the device in order and is at its exit.
void requestAndWait()
{
    isEnding = true;
    ++requestCount;
    waitFor(isExiting, 30'000);
    ReplyMessage(0);
    hasAnswered = true;
}

/// Whoever ends the session may wait for our answer before it tells the next program.
void answerBeforeExit()
{
    isExiting = true;
    if (isEnding)
        waitFor(hasAnswered, 1000);
}

BOOL WINAPI handleConsoleEvent(DWORD event)
{
    if (!isCaught)
        return FALSE;
    if (event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT)
        ++requestCount;
    else
        requestAndWait();
    return TRUE;
}

LRESULT CALLBACK handleMessage(HWND window, UINT message, WPARAM first, LPARAM second)
{
    if (message == WM_CLOSE && isCaught) // From taskkill.
        ++requestCount;
    else if (message == WM_ENDSESSION && first != FALSE && isCaught)
        requestAndWait();
    return message == WM_CLOSE ? 0 : DefWindowProcW(window, message, first, second);
}

/// Of logging off and shutting down, a program that uses Qt is told only through a window.
void listenThroughWindow()
{
    WNDCLASSW kind{};
    kind.lpfnWndProc = handleMessage;
    kind.hInstance = GetModuleHandleW(nullptr);
    kind.lpszClassName = L"LackmusStopRequests";
    RegisterClassW(&kind);
    CreateWindowExW(0, kind.lpszClassName, L"Lackmus", WS_OVERLAPPED, 0, 0, 0, 0, nullptr, nullptr,
                    kind.hInstance, nullptr);
    isListening = true;
    MSG message{};
    while (GetMessageW(&message, nullptr, 0, 0) > 0)
        DispatchMessageW(&message);
}

} // namespace

void setCaught(bool caught)
{
    isCaught = caught;
    static std::once_flag once;
    std::call_once(once, [] {
        SetConsoleCtrlHandler(handleConsoleEvent, TRUE);
        static_cast<void>(std::atexit(answerBeforeExit));
        std::thread(listenThroughWindow).detach();
        waitFor(isListening, 1000);
    });
}

int count()
{
    return requestCount;
}

void reportClosedOutput()
{
    ++requestCount;
}

} // namespace lackmus::stop_requests
